<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import type { Question } from './workbench.svelte.ts';

  let { question }: { question: Question } = $props();
</script>

<Dialog
  title={question.title}
  onclose={() => question.settle()}
  onsubmit={() => question.settle(question.answers.at(-1))}
>
  <p>{question.text}</p>
  {#snippet footer()}
    <Button onclick={() => question.settle()}>Cancel</Button>
    {#each question.answers.slice(0, -1) as answer (answer)}
      <Button onclick={() => question.settle(answer)}>{answer}</Button>
    {/each}
    <Button type="submit" variant="primary">{question.answers.at(-1)}</Button>
  {/snippet}
</Dialog>
