<script lang="ts">
  import { ImageDown, Layers, LoaderCircle, RotateCcw, Table, TriangleAlert } from 'lucide';
  import { untrack } from 'svelte';
  import { fitCamera, ORIENTATIONS, type Size } from '../../src-solver/post/scene/camera.ts';
  import { extractionOf, subjectOf } from '../../src-solver/post/scene/compose.ts';
  import { LEGEND_WIDTH } from '../../src-solver/post/scene/legend-svg.ts';
  import ExportSection from '../export/ExportSection.svelte';
  import { nameOf, type Project } from '../project/project.svelte.ts';
  import { STATUSES } from '../run/status.ts';
  import { call } from '../service/client.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { saveFile } from '../ui/files.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { reportError } from '../ui/notifications.svelte.ts';
  import Select from '../ui/Select.svelte';
  import SidePane from '../ui/SidePane.svelte';
  import Toolbar from '../ui/Toolbar.svelte';
  import { toPng } from '../viewport/snapshot.ts';
  import ColourSection from './ColourSection.svelte';
  import DisplaySection from './DisplaySection.svelte';
  import { withUnit } from './kinds.ts';
  import PlotDock from './PlotDock.svelte';
  import PlotsSection from './PlotsSection.svelte';
  import { Results } from './results.svelte.ts';
  import RunView from './RunView.svelte';
  import SymmetrySection from './SymmetrySection.svelte';
  import TimeBar from './TimeBar.svelte';

  let { project }: { project: Project } = $props();

  const results = new Results(untrack(() => project));
  let width = $state(0);
  let height = $state(0);
  const panes = $state<(RunView | null)[]>([]);

  const { overview, scale, sources } = $derived(results);
  const opened = $derived(results.opened.value);
  const plot = $derived(results.view?.plots[results.plot] ?? results.view?.plots.at(-1));
  const fileName = $derived(`${nameOf(project.directory)}-${results.run?.id}`);
  const runs = $derived(
    results.runs.map(({ id, status }) => ({ value: id, label: `Run ${id} · ${STATUSES[status].title}` })).reverse(),
  );
  const others = $derived(runs.filter(({ value }) => value !== results.run?.id));
  /** Two runs are laid out in whichever way gives the larger pictures. */
  const isStacked = $derived.by(() => {
    if (!results.view || !overview) return false;
    const subject = subjectOf(results.view, overview);
    const metresPerPixel = (size: Size): number =>
      fitCamera(subject, ORIENTATIONS.z, size, LEGEND_WIDTH).height / size.height;
    return metresPerPixel({ width, height: height / 2 }) < metresPerPixel({ width: width / 2, height });
  });

  async function savePicture(): Promise<void> {
    saveFile(`${fileName}.png`, await toPng(await Promise.all(panes.flatMap((pane) => pane?.picture() ?? []))));
  }

  async function saveValues(): Promise<void> {
    const view = results.view!;
    const shown = view.items.filter(({ visible, coloured }) => visible && coloured);
    const extractions = shown.map((item) => extractionOf(view, item, results.window));
    const request = { ...sources[0], extractions, heading: withUnit(view.field, scale?.unit) };
    saveFile(`${fileName}.csv`, await call('results.csv', request, { task: 'Writing the values' }), 'text/csv');
  }
</script>

{#if results.view && overview && opened && results.run}
  {@const view = results.view}
  <SidePane title="Results" width={288}>
    {#snippet actions()}<IconButton
        icon={RotateCcw}
        label="Reset the view"
        onclick={() => results.resetView()}
      />{/snippet}
    <div class="settings">
      <ColourSection bind:view={results.view} {overview} {scale} />
      <DisplaySection bind:view={results.view} {overview} drawings={results.drawings[0]} />
      {#if overview.mirrors.length > 0 || overview.axisymmetric}
        <SymmetrySection bind:view={results.view} {overview} onreshape={() => (results.camera = undefined)} />
      {/if}
      <PlotsSection
        bind:view={results.view}
        bind:shown={results.plot}
        {overview}
        outputs={opened.time === undefined ? [] : opened.outputs}
      />
      <ExportSection source={sources[0]} />
    </div>
  </SidePane>
  <div class="main">
    <Toolbar label="Results">
      <span class="choice">
        <Select label="Run shown" options={runs} value={results.run.id} onchange={(id) => (project.selectedRun = id)} />
      </span>
      {#if others.length > 0}
        <span class="muted">beside</span>
        <span class="choice">
          <Select
            label="Run beside it"
            options={[{ value: undefined, label: 'No other run' }, ...others]}
            value={results.other?.id}
            onchange={(id) => ([view.compare, results.camera] = [id, undefined])}
          />
        </span>
      {/if}
      {#snippet end()}
        <Button
          variant="ghost"
          icon={ImageDown}
          title="Save the view as a picture"
          onclick={() => savePicture().catch(reportError)}
        >
          PNG
        </Button>
        <Button
          variant="ghost"
          icon={Table}
          title="Save the values that are shown"
          disabled={!scale}
          onclick={() => saveValues().catch(reportError)}
        >
          CSV
        </Button>
      {/snippet}
    </Toolbar>
    <div class="views" class:stacked={isStacked} bind:clientWidth={width} bind:clientHeight={height}>
      {#each { length: sources.length }, side (side)}
        <RunView bind:this={panes[side]} {results} {side} {view} {overview} {plot} />
      {/each}
    </div>
    {#if opened.frames.length > 1}
      <TimeBar
        times={opened.frames}
        lastTime={opened.time ?? 0}
        bind:frame={results.frame}
        isBusy={results.scenes.some(({ isBusy }) => isBusy)}
      />
    {/if}
    {#if plot}<PlotDock
        plots={view.plots}
        {plot}
        {sources}
        {fileName}
        onchoose={(index) => (results.plot = index)}
      />{/if}
  </div>
{:else if results.opened.error}
  <EmptyState icon={TriangleAlert} title="The run cannot be opened" text={results.opened.error} />
{:else if results.run || project.solving.isBusy}
  <EmptyState icon={LoaderCircle} title={results.run ? 'Opening the run' : 'Waiting for the first fields'} />
{:else}
  <EmptyState icon={Layers} title="No results yet" text="Run the case, and its fields appear here as they converge." />
{/if}

<style>
  .settings {
    --label-width: 74px;
  }
  .main {
    display: flex;
    flex-direction: column;
  }
  .choice {
    display: flex;
    flex: 0 1 184px;
    width: 184px;
    min-width: 0;
  }
  .views {
    display: flex;
    flex: 1;
    gap: 1px;
    min-height: 0;
    background: var(--border);
  }
  .stacked {
    flex-direction: column;
  }
</style>
