<!-- A modal dialog, open for as long as it is mounted. With `onsubmit`, Enter in any of its boxes submits it. -->
<script lang="ts">
  import { X } from 'lucide';
  import type { Snippet } from 'svelte';
  import IconButton from './IconButton.svelte';

  interface Props {
    title: string;
    width?: number;
    onclose: () => void;
    onsubmit?: () => void;
    children: Snippet;
    footer?: Snippet;
  }

  let { title, width = 460, onclose, onsubmit, children, footer }: Props = $props();

  function open(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('.body input, .body select, [type=submit]')?.focus();
    return () => opener?.focus();
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onsubmit?.();
  }
</script>

<dialog aria-label={title} style:width="{width}px" {onclose} {@attach open}>
  <form onsubmit={submit}>
    <header>
      <h2 class="ellipsis">{title}</h2>
      <IconButton icon={X} label="Close" onclick={onclose} />
    </header>
    <div class="body">{@render children()}</div>
    {#if footer}<footer>{@render footer()}</footer>{/if}
  </form>
</dialog>

<style>
  dialog {
    max-width: 94vw;
    padding: 0;
    border: 0;
    border-radius: var(--radius-large);
    background: var(--bg);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: #0b0f1766;
  }
  form,
  .body {
    display: flex;
    flex-direction: column;
  }
  form {
    max-height: 88vh;
  }
  header,
  footer {
    display: flex;
    align-items: center;
    gap: 8px;
  }
  header {
    padding: 14px 12px 10px 18px;
  }
  h2 {
    flex: 1;
    font-size: var(--size-title);
  }
  .body {
    gap: 8px;
    padding: 2px 18px 18px;
    overflow: auto;
  }
  footer {
    justify-content: end;
    padding: 12px 18px;
    border-top: 1px solid var(--border);
    background: var(--bg-pane);
  }
</style>
