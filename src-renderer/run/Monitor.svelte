<!-- One run: how it stands, and its residuals, Courant number and outputs, live while it goes on. -->
<script lang="ts">
  import { Image, StepForward } from 'lucide';
  import Plot from '../plot/Plot.svelte';
  import type { Project } from '../project/project.svelte.ts';
  import type { RunListing } from '../project/runs.svelte.ts';
  import { execute } from '../shell/commands.ts';
  import Button from '../ui/Button.svelte';
  import Figures from '../ui/Figures.svelte';
  import { formatCount, formatDuration, formatNumber } from '../ui/format.ts';
  import Notice from '../ui/Notice.svelte';
  import Panel from '../ui/Panel.svelte';
  import { curvesOf } from './curves.ts';
  import ExportMenu from './ExportMenu.svelte';
  import { latest, STATUSES } from './status.ts';
  import StatusIcon from './StatusIcon.svelte';

  let { project, run }: { project: Project; run: RunListing } = $props();

  const { summary, status, id } = $derived(run);
  const progress = $derived(project.solving.progress?.run === id ? project.solving.progress : undefined);
  const curves = $derived(progress && curvesOf(progress));
  const axis = $derived({ xLabel: curves?.xLabel, wholeX: !curves?.isInTime });
  const canResume = $derived(project.solving.canResume && project.runs.at(-1)?.id === id);

  const worstResidual = $derived(Math.max(...(curves?.residuals ?? []).map(({ y }) => y[y.length - 1])));
  const drop = $derived(summary?.residualDrop ?? Math.max(0, -Math.log10(worstResidual)));
  const time = $derived(latest(progress, 'time'));
  /** Statistics in time have a final value but no curve. */
  const unplotted = $derived(
    Object.entries(summary?.outputs ?? {}).filter(([name]) => !curves?.outputs.some(({ label }) => label === name)),
  );
</script>

<header>
  <StatusIcon {status} size={20} />
  <h2>{STATUSES[status].title} <span class="muted">Run {id}</span></h2>
  <ExportMenu {project} {run} {progress} />
  <Button
    icon={Image}
    variant={summary ? 'primary' : 'secondary'}
    disabled={!run.fieldsSaved}
    onclick={() => (project.screen = 'results')}
  >
    {status === 'running' ? 'Watch the field' : 'Show results'}
  </Button>
</header>

<Figures
  figures={[
    ['Steps', formatCount(summary?.steps ?? latest(progress, 'step') ?? 0)],
    ['Flow time', time !== undefined && `${formatNumber(time)} s`],
    ['Residual drop', !curves?.isInTime && Number.isFinite(drop) && `${drop.toFixed(1)} orders`],
    ['Wall time', summary && formatDuration(summary.seconds)],
    ['Cells', summary && formatCount(summary.cells)],
    ['Threads', summary && String(summary.threads)],
    ['Mass imbalance', summary && formatNumber(summary.imbalance.mass, 2)],
    ['Energy imbalance', summary && summary.imbalance.energy > 0 && formatNumber(summary.imbalance.energy, 2)],
    ...unplotted.map(([name, value]) => [`${name} `, formatNumber(value, 7)] as const),
  ]}
/>

{#if status === 'interrupted' || (status === 'stopped' && canResume)}
  <Notice tone={status === 'stopped' ? 'info' : 'warning'}>
    {status === 'stopped' ? 'The run stopped before its end.' : 'The solver ended without finishing this run.'}
    {#if canResume}It can go on from its last checkpoint.{/if}
    {#snippet actions()}
      {#if canResume}<Button icon={StepForward} onclick={() => execute('resume')}>Resume the run</Button>{/if}
    {/snippet}
  </Notice>
{/if}
{#if summary?.trouble}<Notice tone="error">{summary.trouble.message}</Notice>{/if}
{#each summary?.warnings ?? [] as warning, index (index)}<Notice tone="warning">{warning}</Notice>{/each}

{#if curves}
  <div class="plots" style:--columns={Math.min(3, curves.outputs.length + 1)}>
    <Panel title="Residuals" style="grid-column: 1 / -1">
      <Plot label="Residuals" series={curves.residuals} logY legend {...axis} />
    </Panel>
    {#each curves.outputs as curve (curve.label)}
      {@const value = summary?.outputs[curve.label] ?? latest(progress, `outputs.${curve.label}`)}
      <Panel title={curve.label} value={formatNumber(value, 7)}>
        <Plot label={curve.label} series={[curve]} {...axis} />
      </Panel>
    {/each}
    <Panel title="Courant number" value={formatNumber(curves.cfl.y[curves.cfl.y.length - 1], 3)}>
      <Plot label="Courant number" series={[{ ...curves.cfl, colour: '--series-8' }]} logY {...axis} />
    </Panel>
  </div>
{/if}

<style>
  header {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  h2 {
    flex: 1;
    font-size: 16px;
  }
  h2 span {
    margin-left: 6px;
    font-size: var(--size-text);
    font-weight: 400;
  }
  .plots {
    display: grid;
    flex: 1;
    grid-template: minmax(250px, 3fr) / repeat(var(--columns), minmax(0, 1fr));
    grid-auto-rows: minmax(180px, 2fr);
    gap: 10px;
  }
</style>
