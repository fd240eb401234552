import { SvelteSet } from 'svelte/reactivity';
import { readDocument } from '../../src-solver/case/document.ts';
import { renameAt, setAt } from '../../src-solver/case/edit.ts';
import { Quantity } from '../../src-solver/case/fields.ts';
import { checkCaseText } from '../../src-solver/case/parse-case.ts';
import { Resolver, type Path } from '../../src-solver/case/resolver.ts';
import { applySelections } from '../../src-solver/case/select.ts';
import type { QuantityKind } from '../../src-solver/formula/units.ts';
import { InputError } from '../../src-solver/support/errors.ts';
import { groupOf } from '../forms/values.ts';
import { call, subscribe } from '../service/client.ts';
import { MeshChecks } from './checks.svelte.ts';
import { TextHistory } from './history.svelte.ts';
import { asErrors, withoutRepeats, wordedForForms, type Problem } from './problems.ts';
import { Runs, type RunListing } from './runs.svelte.ts';

type Data = Readonly<Record<string, unknown>>;

/** Unsaved edits of another of the project's files, such as a fluid table. */
export interface Draft {
  readonly isEdited: boolean;
  save(): Promise<void>;
}

/** Undefined for bad input, which the list of problems explains. */
function orUndefined<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export const nameOf = (directory: string): string => directory.split(/[\\/]/).findLast(Boolean) ?? directory;

/** The open project, as every screen sees it. The text of `case.yaml` is the one truth; all else derives from it. */
export class Project {
  readonly history = new TextHistory('');
  /** They are saved with the case. */
  readonly drafts = new SvelteSet<Draft>();
  readonly checks: MeshChecks;
  readonly solving: Runs;
  readonly dispose: () => void;

  /** `setup`, or the id of one of `SCREENS`. */
  screen = $state('setup');
  /** The part of the case that the set-up screen shows. */
  place = $state.raw<Path>([]);
  /** Set when the control at `place` should take the focus. */
  wantsFocus = $state(false);

  private savedText = $state('');
  /** What another program wrote to `case.yaml` while there were unsaved edits here. */
  conflict = $state<string>();

  private readonly document = $derived(orUndefined(() => readDocument(this.history.text)));
  /** `case.yaml` as plain data, unsaved edits included. Empty while it is not valid YAML. */
  readonly data: Data = $derived(this.document?.data ?? {});
  /** The same, with each choice between variants made. */
  readonly chosen: Data = $derived(orUndefined(() => applySelections(this.data).data as Data) ?? this.data);
  /** What shows from the text alone, at every keystroke. */
  readonly textProblems = $derived(
    asErrors(checkCaseText(this.history.text)).map((problem) => wordedForForms(problem, this.data)),
  );
  readonly problems: readonly Problem[] = $derived.by(() =>
    withoutRepeats([...this.textProblems, ...this.checks.problems]),
  );
  private readonly resolver = $derived(
    new Resolver(undefined, { parameters: groupOf(this.data.parameters) as Record<string, string | number> }),
  );

  constructor(
    readonly directory: string,
    text: string,
  ) {
    this.history.text = this.savedText = text;
    this.checks = new MeshChecks(this);
    this.solving = new Runs(this);
    if (!this.isReadable) this.screen = 'text';
    this.dispose = $effect.root(() => {
      this.checks.follow();
      $effect(() => this.solving.follow());
      $effect(() => subscribe('caseChanged', ({ project }) => project === directory && void this.reload()));
    });
  }

  get title(): string {
    return String(this.data.title ?? '').trim() || nameOf(this.directory);
  }

  get isReadable(): boolean {
    return this.document !== undefined;
  }

  get isEdited(): boolean {
    return this.history.text !== this.savedText || [...this.drafts].some((draft) => draft.isEdited);
  }

  get errors(): readonly Problem[] {
    return this.problems.filter(({ severity }) => severity === 'error');
  }

  get dimension(): 2 | 3 {
    return this.checks.mesh?.dimension ?? 2;
  }

  get runs(): readonly RunListing[] {
    return this.solving.list;
  }

  /** The id of the run that the monitor and the results show. */
  get selectedRun(): string | undefined {
    return this.solving.selected?.id;
  }

  set selectedRun(id: string | undefined) {
    this.solving.choice = id;
  }

  /** Goes up whenever a running solve has saved newer fields. */
  get fieldsRevision(): number {
    return this.solving.fieldsRevision;
  }

  /** Sets a value of the case, or with `undefined` removes it. Edits in a row of one `group` are undone together. */
  edit(path: Path, value: unknown, group?: string): void {
    this.history.change(setAt(this.history.text, path, value), group);
  }

  rename(path: Path, name: string): void {
    this.history.change(renameAt(this.history.text, path, name));
  }

  /** A formula's value in SI units, if it is a constant. */
  evaluate(written: unknown, kind: QuantityKind): number | undefined {
    if (typeof written !== 'string' && typeof written !== 'number') return undefined;
    return orUndefined(() => this.resolver.number(new Quantity(written, kind, {})));
  }

  /** Shows a part of the case. */
  select(path: Path): void {
    this.screen = 'setup';
    this.place = path;
  }

  /** Shows a part of the case, and puts the focus on its control. */
  reveal(path: Path): void {
    this.select(path);
    this.wantsFocus = true;
  }

  /** Leads to a problem's field, or to its line if it has none. */
  showProblem({ path }: Problem): void {
    if (path && this.isReadable) this.reveal(path);
    else this.screen = this.isReadable ? 'setup' : 'text';
  }

  async save(): Promise<void> {
    for (const draft of [...this.drafts].filter(({ isEdited }) => isEdited)) {
      await draft.save();
      this.checks.filesRevision++;
    }
    const { text } = this.history;
    if (text === this.savedText) return;
    const onDisk = await call('project.save', { project: this.directory, text, replacing: this.savedText });
    if (onDisk === text) this.savedText = text;
    else {
      this.conflict = onDisk;
      throw new InputError({ message: 'case.yaml was changed by another program. Choose which version to keep.' });
    }
  }

  /** Either way the other version is one undo away. */
  resolveConflict(keep: 'mine' | 'theirs'): void {
    const [mine, theirs] = [this.history.text, this.conflict!];
    this.history.change(theirs);
    if (keep === 'mine') this.history.change(mine);
    this.savedText = theirs;
    this.conflict = undefined;
  }

  private async reload(): Promise<void> {
    // An editor may remove the file for a moment as it saves; its next step sends another event.
    const text = await call('project.read', { project: this.directory }).catch(() => this.savedText);
    if (text === this.savedText) return;
    this.conflict = text;
    if ([this.savedText, text].includes(this.history.text)) this.resolveConflict('theirs');
  }
}
