<!-- The project's latest study of one kind: its tables and plots, filled in as its points are solved. -->
<script lang="ts">
  import { Download, type IconNode } from 'lucide';
  import type { ResultOf } from '../../src-solver/service/methods.ts';
  import { convergenceRows, pointRows, studyCharts } from '../../src-solver/study/views.ts';
  import { toCsv } from '../../src-solver/support/csv.ts';
  import type { Project } from '../project/project.svelte.ts';
  import FailureNotice from '../run/FailureNotice.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { saveFile } from '../ui/files.ts';
  import Notice from '../ui/Notice.svelte';
  import Panel from '../ui/Panel.svelte';
  import ChartPanel from './ChartPanel.svelte';
  import Table from './Table.svelte';

  interface Props {
    project: Project;
    study: ResultOf<'project.studies'>['grid' | 'sweep'];
    /** Shown while there is no study. */
    empty: { icon: IconNode; title: string; text: string };
  }

  let { project, study, empty }: Props = $props();

  const job = $derived(project.solving.job?.kind === 'study' ? project.solving.job : undefined);
  const grid = $derived(study && 'sizes' in study ? study : undefined);
  const solved = $derived(study?.points.filter(({ status }) => status !== 'pending').length ?? 0);
  const warnings = $derived([
    ...(grid && !job ? grid.warnings : []),
    ...(study?.points.flatMap(({ message }) => message ?? []) ?? []),
  ]);

  function showRun(index: number): void {
    const { run } = study!.points[index];
    if (run) Object.assign(project, { selectedRun: run, screen: 'runs' });
  }
</script>

<div class="main">
  <FailureNotice {project} />
  {#if job}
    <div class="progress" role="status">
      {job.text}…<progress value={job.fraction ?? 0} aria-label={job.text}></progress>
    </div>
  {/if}
  {#if study}
    <header>
      <h2>{solved} of {study.points.length} {grid ? 'meshes' : 'points'} solved</h2>
      <Button
        icon={Download}
        onclick={() => saveFile(grid ? 'grid-study.csv' : 'sweep.csv', toCsv(pointRows(study)), 'text/csv')}
      >
        CSV
      </Button>
    </header>
    {#each warnings as warning, index (index)}<Notice tone="warning">{warning}</Notice>{/each}
    {#if grid && Object.keys(grid.outputs).length > 0}
      <Panel title="Error estimates"><Table label="Error estimates" rows={convergenceRows(grid)} /></Panel>
    {/if}
    <div class="charts">
      {#each studyCharts(study) as chart (chart.title)}<ChartPanel {chart} />{/each}
    </div>
    <Panel title={grid ? 'Meshes' : 'Points'}><Table label="Points" rows={pointRows(study)} onopen={showRun} /></Panel>
  {:else if !job}
    <EmptyState {...empty} />
  {/if}
</div>

<style>
  .main {
    display: flex;
    flex-direction: column;
    gap: 10px;
    padding: 14px 16px;
    overflow: auto;
    background: var(--bg-view);
  }
  header,
  .progress {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 16px;
  }
  h2 {
    font-size: 16px;
  }
  progress {
    flex: 1;
  }
  .charts {
    display: grid;
    grid-auto-rows: 270px;
    grid-template-columns: repeat(auto-fit, minmax(320px, 1fr));
    gap: 10px;
  }
  .charts:empty {
    display: none;
  }
</style>
