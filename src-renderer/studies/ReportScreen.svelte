<script lang="ts">
  import { Download, FileText, Printer } from 'lucide';
  import { nameOf, type Project } from '../project/project.svelte.ts';
  import { call } from '../service/client.ts';
  import { Latest } from '../service/latest.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { saveFile } from '../ui/files.ts';
  import { messageOf } from '../ui/notifications.svelte.ts';
  import Select from '../ui/Select.svelte';
  import Toolbar from '../ui/Toolbar.svelte';

  let { project }: { project: Project } = $props();

  const ended = $derived(project.runs.filter(({ summary }) => summary).map(({ id }) => id));
  const run = $derived(ended.find((id) => id === project.selectedRun) ?? ended.at(-1));
  const report = new Latest<string>();
  const html = $derived(report.isBusy || report.error ? undefined : report.value);
  let frame = $state<HTMLIFrameElement>();

  $effect(() => {
    if (!run) return report.clear();
    const params = { project: project.directory, run };
    return report.start((signal) => call('report.html', params, { signal, task: 'Writing the report' }));
  });
</script>

<div class="screen">
  {#if run}
    <Toolbar label="Report">
      <h2>Report</h2>
      <Select
        label="Run"
        value={run}
        options={ended.map((id) => ({ value: id, label: `Run ${id}` }))}
        onchange={(id) => (project.selectedRun = id)}
      />
      {#snippet end()}
        <Button icon={Printer} disabled={!html} onclick={() => frame?.contentWindow?.print()}>Print…</Button>
        <Button
          variant="primary"
          icon={Download}
          disabled={!html}
          onclick={() => saveFile(`${nameOf(project.directory)}-${run}.html`, html!, 'text/html')}
        >
          Save as HTML…
        </Button>
      {/snippet}
    </Toolbar>
  {/if}
  {#if html}
    <!-- The page's policy lets no script run in it. -->
    <iframe bind:this={frame} title="Report of run {run}" srcdoc={html}></iframe>
  {:else if !run}
    <EmptyState
      icon={FileText}
      title="Nothing to report yet"
      text="A report is one printable file on a finished run."
    />
  {:else if report.isBusy}
    <EmptyState icon={FileText} title="Writing the report…" />
  {:else}
    <EmptyState icon={FileText} title="There is no report" text={report.error ? messageOf(report.error) : undefined} />
  {/if}
</div>

<style>
  .screen {
    display: flex;
    flex-direction: column;
    background: var(--bg-view);
  }
  h2 {
    padding: 0 6px;
    font-size: 13.5px;
  }
  iframe {
    flex: 1;
    border: 0;
    background: white;
    color-scheme: light;
  }
</style>
