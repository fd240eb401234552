<script lang="ts">
  import { X } from 'lucide';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import { notifications } from '../ui/notifications.svelte.ts';

  /** As a popover, shown anew for each toast, they come above any open dialog. */
  function raise(element: HTMLElement): () => void {
    if (notifications.shown.length > 0) element.showPopover();
    return () => element.togglePopover(false);
  }
</script>

<div class="toasts" popover="manual" {@attach raise}>
  {#each notifications.shown as notification (notification)}
    <div class="toast">
      <Notice tone={notification.tone}>
        {notification.text}
        {#snippet actions()}
          <IconButton icon={X} label="Dismiss" onclick={() => notifications.dismiss(notification)} />
        {/snippet}
      </Notice>
    </div>
  {/each}
</div>

<style>
  .toasts {
    inset: auto 16px 36px auto;
    width: 400px;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
  }
  .toast {
    margin-top: 8px;
    border-radius: var(--radius);
    box-shadow: var(--shadow);
    white-space: pre-line;
  }
</style>
