import { untrack } from 'svelte';
import type { ParamsOf, ResultOf } from '../../src-solver/service/methods.ts';
import { Latest } from '../service/latest.svelte.ts';
import { call } from '../service/client.ts';
import { meshKey } from './mesh-key.ts';
import { asErrors, problemsOf, type Problem } from './problems.ts';
import type { Project } from './project.svelte.ts';

/** `request` names the mesh to the service. */
type BuiltMesh = ResultOf<'mesh.summary'> & { readonly request: ParamsOf<'mesh.summary'> };

/** Long enough to let a number be typed in full. */
const PAUSE_MS = 250;

/** What can be known of the case only with its mesh and files, kept up to date as it is edited. */
export class MeshChecks {
  private readonly summary = new Latest<BuiltMesh>();
  private readonly check = new Latest<ResultOf<'mesh.check'>>();
  /** Files may have changed since the project was last open, so its meshes are not reused. */
  private readonly opened = crypto.randomUUID();
  private readonly key = $derived.by(() => this.opened + meshKey(this.project.data));

  /** No mesh can be built while any parameter is at fault, even one that it does not use. */
  private readonly hasBadParameter = $derived.by(() =>
    this.project.textProblems.some(({ path }) => path?.[0] === 'parameters'),
  );
  /** Raise it when a file that the case reads has been rewritten. */
  filesRevision = $state(0);

  readonly problems: readonly Problem[] = $derived.by(() => {
    const hasTextProblems = this.project.textProblems.length > 0;
    const whole = hasTextProblems ? undefined : this.check.error;
    const warnings = hasTextProblems || whole ? [] : (this.check.value?.warnings ?? []);
    // What the text already shows to be wrong with the mesh is what keeps it from being built.
    const isExplained = this.project.textProblems.some(
      ({ path }) => !path || ['mesh', 'parameters'].includes(String(path[0])),
    );
    return [
      ...(this.summary.error && !this.summary.isBusy && !isExplained ? problemsOf(this.summary.error) : []),
      ...(this.summary.error ? [] : asErrors(this.summary.value?.faults ?? [])),
      ...(whole ? problemsOf(whole) : []),
      ...warnings.map((warning): Problem => ({ ...warning, severity: 'warning' })),
    ];
  });

  constructor(private readonly project: Project) {}

  /** The last mesh that could be built. */
  get mesh(): BuiltMesh | undefined {
    return this.summary.value;
  }

  /** The mesh section as it stands now gives no mesh. */
  get meshFailed(): boolean {
    return this.summary.error !== undefined;
  }

  /** Size, memory and dimensionless numbers, once the case is complete. */
  get figures(): ResultOf<'mesh.check'>['figures'] | undefined {
    return this.project.errors.length === 0 ? this.check.value?.figures : undefined;
  }

  get isBusy(): boolean {
    return this.summary.isBusy || this.check.isBusy;
  }

  /** Call inside an effect root. */
  follow(): void {
    const { project } = this;
    const requestNow = (): ParamsOf<'mesh.summary'> => ({
      project: project.directory,
      text: project.history.text,
      key: this.key,
    });
    $effect(() => {
      void [this.key, this.hasBadParameter];
      const request = untrack(requestNow);
      const build = async (signal: AbortSignal): Promise<BuiltMesh> => ({
        ...(await call('mesh.summary', request, { signal, task: 'Building the mesh' })),
        request,
      });
      return this.summary.start(build, PAUSE_MS);
    });
    $effect(() => {
      void this.filesRevision;
      if (project.textProblems.length > 0) return this.check.clear();
      const request = requestNow();
      return this.check.start((signal) => call('mesh.check', request, { signal, task: 'Checking the case' }), PAUSE_MS);
    });
  }
}
