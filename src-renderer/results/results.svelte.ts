import { untrack } from 'svelte';
import type { Bounds } from '../../src-solver/post/domain.ts';
import type { Camera } from '../../src-solver/post/scene/camera.ts';
import { colouredParts, extractionOf, scaleOf, type Drawing } from '../../src-solver/post/scene/compose.ts';
import { defaultView } from '../../src-solver/post/scene/defaults.ts';
import { rangeOfValues } from '../../src-solver/post/scene/layer.ts';
import type { View } from '../../src-solver/post/scene/view.ts';
import type { Project } from '../project/project.svelte.ts';
import { call } from '../service/client.ts';
import { reportError } from '../ui/notifications.svelte.ts';
import { Follower } from './follower.svelte.ts';
import { sceneLoader, type Scene, type SceneRequest, type Stamped } from './shapes.ts';

const SAVE_AFTER_MS = 500;

/** All that the results screen shows. Make it while its component is being set up. */
export class Results {
  /** Undefined until the saved view is read and a run is open. */
  view = $state<View>();
  /** Apart from the view, so that a drag touches nothing else. */
  camera = $state.raw<Camera>();
  /** The part of a 2-D mesh that is in sight. */
  window = $state.raw<Bounds>();
  /** An index into the saved times; undefined follows the last state. */
  frame = $state<number>();
  /** The index of the plot that is shown. */
  plot = $state(0);

  /** The runs that have fields. */
  readonly runs = $derived.by(() => this.project.runs.filter(({ fieldsSaved }) => fieldsSaved));
  /** While a new run has no fields yet, the one before it stays in sight. */
  readonly run = $derived.by(() => this.runs.find(({ id }) => id === this.project.selectedRun) ?? this.runs.at(-1));
  readonly other = $derived(this.runs.find(({ id }) => id === this.view?.compare && id !== this.run?.id));
  /** One, or two side by side. */
  readonly sources: Stamped[] = $derived.by(() =>
    [this.run, this.other].flatMap((run) =>
      run ? [{ project: this.project.directory, run: run.id, frame: this.frame, stamp: run.fieldsSaved }] : [],
    ),
  );

  readonly opened = new Follower(
    () => this.sources[0] && { ...this.sources[0], frame: undefined },
    (source) => call('results.open', source, { task: this.view ? undefined : 'Opening the run' }),
  );
  readonly overview = $derived(this.opened.value?.overview);
  readonly scenes = [0, 1].map(
    (side) =>
      new Follower(
        () => this.requestFor(side),
        sceneLoader(() => this.overview?.cells ?? 0),
      ),
  );
  readonly drawings = $derived(this.scenes.map(({ value }) => this.drawingsOf(value)));

  /** The extremes of the frames seen so far, which keep the colours steady in an animation. */
  private seen = $state.raw<{ key: string; values: number[] }>();
  /** Shared by both sides, and titled for the field that is drawn, which lags the one that is chosen. */
  readonly scale = $derived.by(() => {
    const shown = this.scenes[0].value;
    if (!this.view || !shown) return undefined;
    const earlier = this.seen?.key === this.animationKey ? [this.seen!] : [];
    return scaleOf({ ...this.view, field: shown.field, unit: shown.unit }, [
      ...colouredParts(this.drawings.flat()),
      ...earlier,
    ]);
  });
  private readonly animationKey = $derived.by(() => {
    const shown = this.scenes[0].value;
    return shown?.source.frame === undefined ? '' : JSON.stringify([shown.source.run, shown.field, shown.unit]);
  });

  private saved = $state.raw<{ view?: View; isWritable: boolean }>();

  constructor(readonly project: Project) {
    call('results.view', { project: project.directory }).then(
      (view) => (this.saved = { view, isWritable: true }),
      (error: unknown) => {
        reportError(error);
        this.saved = { isWritable: false };
      },
    );
    $effect(() => this.chooseView());
    $effect(() => this.rememberExtremes());
    this.saveChanges();
  }

  /** Keeps the plots, which hold the user's reference data. */
  resetView(): void {
    this.view = { ...defaultView(this.overview!), plots: this.view?.plots ?? [] };
    this.camera = undefined;
  }

  private chooseView(): void {
    if (!this.saved || !this.overview) return;
    if (!this.view) [this.view, this.camera] = [this.saved.view, this.saved.view?.camera];
    if (this.view?.dimension !== this.overview.dimension) this.resetView();
  }

  private requestFor(side: number): SceneRequest | undefined {
    const { view, sources } = this;
    if (!view || !sources[side]) return undefined;
    const extractions = view.items.map((item) => (item.visible ? extractionOf(view, item, this.window) : null));
    return { source: sources[side], field: view.field, unit: view.unit, extractions };
  }

  private drawingsOf(scene: Scene | undefined): Drawing[] {
    return (this.view?.items ?? []).flatMap((item, index) => {
      const isItsOwn = scene?.extractions[index]?.geometry.kind === item.geometry.kind;
      return item.visible && isItsOwn ? [{ item, parts: scene.outcomes[index]!.parts }] : [];
    });
  }

  private rememberExtremes(): void {
    const key = this.animationKey;
    const earlier = untrack(() => (this.seen?.key === key ? [this.seen] : []));
    const { min, max } = rangeOfValues([...colouredParts(this.drawings.flat()), ...earlier]);
    this.seen = key ? { key, values: [min, max] } : undefined;
  }

  /** Merely looking at a run writes nothing, so a read-only project can be explored. */
  private saveChanges(): void {
    const view = $derived($state.snapshot(this.view) as View | undefined);
    let timer: ReturnType<typeof setTimeout> | undefined;
    let unsaved: View | undefined;
    let isFirst = true;
    const save = (): void => {
      if (!unsaved || !this.saved?.isWritable) return;
      call('results.saveView', { project: this.project.directory, view: unsaved }).catch((error: unknown) => {
        reportError(error);
        this.saved = { isWritable: false };
      });
      unsaved = undefined;
    };
    $effect(() => {
      if (!view) return;
      const current = { ...view, camera: this.camera };
      if (!isFirst) unsaved = current;
      isFirst = false;
      clearTimeout(timer);
      timer = setTimeout(save, SAVE_AFTER_MS);
    });
    $effect(() => () => untrack(save));
  }
}
