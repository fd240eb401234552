<!-- The problems of a part as a whole; those of its members show at their own controls. -->
<script lang="ts">
  import { sentenceOf } from '../project/problems.ts';
  import Notice from '../ui/Notice.svelte';
  import type { Slot } from './slot.ts';

  let { at }: { at: Slot } = $props();
</script>

{#if at.selector}
  <Notice>This is the variant “{at.path.at(-1)}”, which the parameter {at.selector} chooses.</Notice>
{/if}
{#each at.problems.filter(({ path }) => path!.length === at.path.length) as problem, i (i)}
  <Notice tone={problem.isGap ? 'info' : problem.severity}>{sentenceOf(problem)}</Notice>
{/each}
