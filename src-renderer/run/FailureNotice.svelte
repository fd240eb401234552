<!-- Why the last run or study could not start, or was cut short. -->
<script lang="ts">
  import { problemsOf, sentenceOf } from '../project/problems.ts';
  import type { Project } from '../project/project.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';

  let { project }: { project: Project } = $props();

  const { failure } = $derived(project.solving);
</script>

{#each failure ? problemsOf(failure) : [] as problem, index (index)}
  <Notice tone="error">
    {sentenceOf(problem)}
    {#snippet actions()}
      {#if problem.path}<Button onclick={() => project.showProblem(problem)}>Show</Button>{/if}
    {/snippet}
  </Notice>
{/each}
