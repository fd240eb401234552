<!-- Starts a study, or stops the one that is going on. -->
<script lang="ts">
  import { Play, Square } from 'lucide';
  import { groupOf } from '../forms/values.ts';
  import type { Project } from '../project/project.svelte.ts';
  import type { OnProgress } from '../project/runs.svelte.ts';
  import { execute, isReady } from '../shell/commands.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';

  interface Props {
    project: Project;
    label: string;
    disabled?: boolean;
    start: (common: { project: string; threads?: number }, onProgress: OnProgress) => Promise<unknown>;
  }

  let { project, label, disabled, start }: Props = $props();

  const { solving } = $derived(project);
  const hasOutputs = $derived(Object.keys(groupOf(project.chosen.outputs)).length > 0);

  function begin(): void {
    const common = { project: project.directory, threads: solving.threads || undefined };
    if (isReady(project)) void solving.perform('study', (onProgress) => start(common, onProgress));
  }
</script>

{#if !hasOutputs}
  <Notice tone="warning">
    A study compares outputs, and the case has none.
    {#snippet actions()}<Button onclick={() => project.reveal(['outputs'])}>Add</Button>{/snippet}
  </Notice>
{/if}
{#if solving.job?.kind === 'study'}
  <Button variant="danger" icon={Square} onclick={() => execute('stop')}>Stop the study</Button>
{:else}
  <Button variant="primary" icon={Play} disabled={disabled || solving.isBusy || !hasOutputs} onclick={begin}>
    {label}
  </Button>
{/if}
