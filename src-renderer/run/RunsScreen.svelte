<script lang="ts">
  import { Activity, Play, Trash2 } from 'lucide';
  import type { Project } from '../project/project.svelte.ts';
  import { call } from '../service/client.ts';
  import { execute } from '../shell/commands.ts';
  import { workbench } from '../shell/workbench.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Field from '../ui/Field.svelte';
  import { formatDuration, formatMoment, formatNumber } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { reportError } from '../ui/notifications.svelte.ts';
  import Select from '../ui/Select.svelte';
  import SidePane from '../ui/SidePane.svelte';
  import FailureNotice from './FailureNotice.svelte';
  import Monitor from './Monitor.svelte';
  import { STATUSES } from './status.ts';
  import StatusIcon from './StatusIcon.svelte';

  let { project }: { project: Project } = $props();

  const { solving } = $derived(project);
  const threadOptions = Array.from({ length: (workbench.host?.cores ?? 1) + 1 }, (_, value) => ({
    value,
    label: value === 0 ? 'Automatic' : String(value),
  }));

  /** The parameters in which the runs differ, which is how an engineer tells them apart. */
  const varied = $derived(
    [...new Set(project.runs.flatMap(({ parameters }) => Object.keys(parameters)))].filter(
      (name) => new Set(project.runs.map(({ parameters }) => parameters[name])).size > 1,
    ),
  );

  async function remove(run: string): Promise<void> {
    const text = 'Its fields, history and checkpoint are removed from the disk. This cannot be undone.';
    if (!(await workbench.ask(`Delete run ${run}?`, text, ['Delete']))) return;
    await call('project.deleteRun', { project: project.directory, run }).catch(reportError);
    await solving.refresh();
  }
</script>

<SidePane title="Runs" width={250}>
  <ul aria-label="Runs">
    {#each project.runs.toReversed() as { id, status, started, summary, parameters } (id)}
      {@const values = varied.filter((name) => name in parameters).map((name) => [name, parameters[name]])}
      <li class:selected={id === project.selectedRun}>
        <button aria-current={id === project.selectedRun} onclick={() => (project.selectedRun = id)}>
          <StatusIcon {status} />
          <span class="name">Run {id}</span>
          <small>{formatMoment(started)}</small>
          <small class="detail ellipsis">
            {[
              STATUSES[status].title,
              summary && formatDuration(summary.seconds),
              ...values.map(([name, value]) => `${name} = ${typeof value === 'number' ? formatNumber(value) : value}`),
            ]
              .filter(Boolean)
              .join(' · ')}
          </small>
        </button>
        {#if status !== 'running'}
          <span class="delete"><IconButton icon={Trash2} label="Delete run {id}" onclick={() => remove(id)} /></span>
        {/if}
      </li>
    {/each}
  </ul>
  {#snippet footer()}
    <div class="settings">
      <Field label="Threads"><Select label="Threads" options={threadOptions} bind:value={solving.threads} /></Field>
    </div>
  {/snippet}
</SidePane>

<div class="main">
  <FailureNotice {project} />
  {#if solving.selected && !solving.isStarting}
    <Monitor {project} run={solving.selected} />
  {:else if solving.job}
    <EmptyState icon={Activity} title="Starting the solver…" text="It is building the mesh and checking the case." />
  {:else}
    <EmptyState icon={Activity} title="No runs yet" text="Residuals and outputs are plotted here as the solver works.">
      <Button variant="primary" icon={Play} onclick={() => execute('run')}>Run the case</Button>
    </EmptyState>
  {/if}
</div>

<style>
  .main {
    display: flex;
    flex-direction: column;
    gap: 12px;
    padding: 14px 16px;
    overflow: auto;
    background: var(--bg-view);
  }
  ul {
    padding: 6px;
  }
  li {
    position: relative;
    border-radius: var(--radius);
  }
  li:hover {
    background: var(--bg-hover);
  }
  li.selected {
    background: var(--bg-selected);
  }
  button {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: center;
    gap: 0 8px;
    width: 100%;
    padding: 6px 8px;
  }
  .name {
    font-weight: 550;
  }
  small {
    color: var(--text-muted);
    font-size: var(--size-small);
  }
  .detail {
    grid-column: 2 / -1;
    padding-right: 20px;
  }
  .delete {
    position: absolute;
    right: 1px;
    bottom: 1px;
    display: flex;
  }
  li:not(:hover, :focus-within) .delete {
    opacity: 0;
  }
  .settings {
    padding: 10px 14px;
    border-top: 1px solid var(--border);
  }
</style>
