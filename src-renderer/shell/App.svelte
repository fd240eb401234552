<script lang="ts">
  import { activity } from '../service/activity.svelte.ts';
  import { call, subscribe } from '../service/client.ts';
  import StartPage from '../start/StartPage.svelte';
  import Notice from '../ui/Notice.svelte';
  import { reportError } from '../ui/notifications.svelte.ts';
  import { execute, handleKey } from './commands.ts';
  import FolderDialog from './FolderDialog.svelte';
  import Palette from './Palette.svelte';
  import ProjectFrame from './ProjectFrame.svelte';
  import QuestionDialog from './QuestionDialog.svelte';
  import Toasts from './Toasts.svelte';
  import { workbench } from './workbench.svelte.ts';

  const { project, host } = $derived(workbench);
  const edited = $derived(project?.isEdited ?? false);

  workbench.start().catch(reportError);
  $effect(() => subscribe('command', ({ id }) => execute(id)));
  $effect(() => subscribe('open', ({ project }) => workbench.open(project).catch(reportError)));
  $effect(() => {
    if (host?.kind === 'electron') void call('host.setEdited', { edited });
  });

  /** Electron asks with a dialog of its own. */
  function guardEdits(event: BeforeUnloadEvent): void {
    if (edited && host?.kind === 'serve') event.preventDefault();
  }
</script>

<svelte:head><title>{project ? `${edited ? '● ' : ''}${project.title} – Allmach` : 'Allmach'}</title></svelte:head>
<svelte:window onkeydown={handleKey} onbeforeunload={guardEdits} />

<div class="app">
  {#if activity.lost}
    <Notice tone="error">
      The server cannot be reached. Your edits stay in this page, and the workbench carries on if it comes back.
    </Notice>
  {/if}
  {#if host && project}
    {#key project}<ProjectFrame {project} />{/key}
  {:else if host}
    <StartPage {host} />
  {/if}
</div>

{#if workbench.showsPalette}<Palette />{/if}
{#if workbench.question}<QuestionDialog question={workbench.question} />{/if}
{#if workbench.folderRequest && host}<FolderDialog request={workbench.folderRequest} home={host.home} />{/if}
<Toasts />

<style>
  .app {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
</style>
