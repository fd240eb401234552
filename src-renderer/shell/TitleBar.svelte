<script lang="ts">
  import { ChevronRight, Play, Redo2, Save, Search, Square, StepForward, Undo2 } from 'lucide';
  import { COMMANDS } from '../../src-solver/service/commands.ts';
  import type { Project } from '../project/project.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Icon from '../ui/Icon.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { actionOf, execute, shortcutOf, tooltipOf } from './commands.ts';
  import logo from '../../resources/icons/icon.svg';
  import ThemeButton from './ThemeButton.svelte';

  let { project }: { project: Project } = $props();

  const { isBusy, isStopping, canResume } = $derived(project.solving);
  const EDITING = [
    ['undo', Undo2],
    ['redo', Redo2],
    ['save', Save],
  ] as const;
</script>

<header data-part>
  <div>
    <button class="home" aria-label="Start page" title={tooltipOf('startPage')} onclick={() => execute('startPage')}>
      <img src={logo} alt="" width="24" height="24" />Allmach
    </button>
    <Icon icon={ChevronRight} size={13} />
    <h1 class="ellipsis" title={project.directory}>{project.title}</h1>
    {#if project.isEdited}<span class="edited">Edited</span>{/if}
  </div>

  <button class="search" onclick={() => execute('palette')}>
    <Icon icon={Search} size={13} />Go to anything<kbd>{shortcutOf('palette')}</kbd>
  </button>

  <div class="end">
    {#each EDITING as [id, icon] (id)}
      {@const disabled = id === 'save' ? !project.isEdited : !actionOf(id)}
      <IconButton {icon} label={COMMANDS[id].title} title={tooltipOf(id)} {disabled} onclick={() => execute(id)} />
    {/each}
    <ThemeButton />
    <span class="rule"></span>
    {#if canResume}
      <Button icon={StepForward} title={tooltipOf('resume')} onclick={() => execute('resume')}>Resume</Button>
    {/if}
    <Button
      style="min-width: 78px"
      variant={isBusy ? 'danger' : 'primary'}
      icon={isBusy ? Square : Play}
      title={tooltipOf(isBusy ? 'stop' : 'run')}
      onclick={() => execute(isBusy ? 'stop' : 'run')}
    >
      {isStopping ? 'Force stop' : isBusy ? 'Stop' : 'Run'}
    </Button>
  </div>
</header>

<style>
  header {
    display: grid;
    flex: none;
    grid-template-columns: minmax(0, 1fr) 280px minmax(0, 1fr);
    align-items: center;
    gap: 16px;
    height: 42px;
    padding: 0 10px 0 8px;
    border-bottom: 1px solid var(--border);
    background: var(--bg-frame);
  }
  div,
  button {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  div > :global(svg) {
    color: var(--text-faint);
  }
  .home {
    gap: 8px;
    padding: 4px 6px;
    border-radius: var(--radius);
    color: var(--text-muted);
    font-weight: 550;
  }
  .home:hover {
    background: var(--bg-hover);
  }
  h1 {
    margin-left: 4px;
  }
  .edited {
    margin-left: 6px;
    color: var(--text-faint);
    font-size: var(--size-small);
  }
  .search {
    gap: 7px;
    height: var(--control-height);
    padding: 0 9px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--bg-input);
    color: var(--text-faint);
  }
  kbd {
    margin-left: auto;
    font: inherit;
    font-size: var(--size-small);
  }
  .end {
    justify-content: end;
  }
  .rule {
    height: 18px;
    margin: 0 6px;
    border-left: 1px solid var(--border-strong);
  }
</style>
