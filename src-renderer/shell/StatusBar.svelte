<script lang="ts">
  import { CircleX, LoaderCircle, ScrollText, TriangleAlert, X } from 'lucide';
  import type { Project } from '../project/project.svelte.ts';
  import { describeRun } from '../run/status.ts';
  import StatusIcon from '../run/StatusIcon.svelte';
  import { activity } from '../service/activity.svelte.ts';
  import { formatCount } from '../ui/format.ts';
  import Icon from '../ui/Icon.svelte';
  import { workbench } from './workbench.svelte.ts';

  let { project }: { project: Project } = $props();

  const errors = $derived(project.errors.length);
  const warnings = $derived(project.problems.length - errors);
  const { mesh } = $derived(project.checks);
  const { job, running, progress } = $derived(project.solving);
  const run = $derived(running ?? (job ? undefined : project.runs.at(-1)));
  const task = $derived(Object.values(activity.tasks)[0]);

  const toggle = (tab: typeof workbench.panel): unknown =>
    (workbench.panel = workbench.panel === tab ? undefined : tab);
</script>

<footer>
  <button aria-label="{errors} errors, {warnings} warnings" title="Problems" onclick={() => toggle('problems')}>
    <span class:error={errors > 0}><Icon icon={CircleX} size={13} />{errors}</span>
    <span class:warning={warnings > 0}><Icon icon={TriangleAlert} size={13} />{warnings}</span>
  </button>
  <button onclick={() => toggle('log')}><Icon icon={ScrollText} size={13} />Log</button>

  <div class="gap"></div>
  {#if task}
    <span class="task">
      <Icon icon={LoaderCircle} size={13} spin />{task.text}…
      {#if task.fraction !== undefined}<progress value={task.fraction} aria-label={task.text}></progress>{/if}
      <button aria-label="Cancel: {task.text}" title="Cancel" onclick={task.cancel}><Icon icon={X} size={13} /></button>
    </span>
  {/if}
  {#if mesh}
    <button onclick={() => project.select(['mesh'])}>
      {mesh.axisymmetric ? 'Axisymmetric' : `${mesh.dimension}-D`}, {formatCount(mesh.cells)} cells
    </button>
  {/if}
  <button onclick={() => (project.screen = 'runs')}>
    <span role="status" aria-label="Run status">
      {#if run && job?.kind !== 'study'}
        <StatusIcon status={run.status} size={13} />{describeRun(run, progress)}
      {:else if job}
        <StatusIcon status="running" size={13} />{job.text}…
      {:else}
        Not run yet
      {/if}
    </span>
  </button>
</footer>

<style>
  footer,
  button,
  span {
    display: flex;
    align-items: center;
    gap: 5px;
    white-space: nowrap;
  }
  footer {
    flex: none;
    gap: 0;
    height: 25px;
    padding: 0 6px;
    border-top: 1px solid var(--border);
    background: var(--bg-frame);
    color: var(--text-muted);
    font-size: var(--size-small);
    font-variant-numeric: tabular-nums;
  }
  button {
    gap: 6px;
    height: 24px;
    padding: 0 8px;
  }
  button:hover {
    background: var(--bg-hover);
  }
  .gap {
    flex: 1;
  }
  .error {
    color: var(--error);
  }
  .warning {
    color: var(--warning);
  }
  progress {
    width: 80px;
  }
  /* Most tasks end within the delay, and so never flicker. */
  .task {
    animation: appear 0.15s 0.3s backwards;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
