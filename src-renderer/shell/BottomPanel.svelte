<script lang="ts">
  import { X } from 'lucide';
  import type { Project } from '../project/project.svelte.ts';
  import { sectionAt } from '../project/sections.ts';
  import Icon from '../ui/Icon.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Splitter from '../ui/Splitter.svelte';
  import { TONES } from '../ui/tone.ts';
  import { workbench } from './workbench.svelte.ts';

  let { project }: { project: Project } = $props();

  let height = $state(170);
  const log = $derived(project.solving.progress?.log ?? '');
  const tabs = $derived([
    { value: 'problems' as const, label: `Problems${project.problems.length ? ` (${project.problems.length})` : ''}` },
    { value: 'log' as const, label: 'Log' },
  ]);

  /** Follows the end of the log, unless the user has scrolled up to read. */
  let isAtEnd = true;
  function followEnd(element: HTMLElement): void {
    if (log && isAtEnd) element.scrollTop = element.scrollHeight;
  }
</script>

<Splitter label="Height of the panel" above bind:size={height} min={90} max={500} />
<section aria-label="Problems and log" style:height="{height}px" data-part>
  <header>
    <Segmented label="Panel" options={tabs} bind:value={workbench.panel} />
    <IconButton icon={X} label="Close the panel" onclick={() => (workbench.panel = undefined)} />
  </header>
  {#if workbench.panel === 'problems'}
    <ul aria-label="Problems">
      {#each project.problems as problem, index (index)}
        {@const [key, ...keys] = problem.path ?? []}
        {@const { icon, colour } = TONES[problem.severity]}
        <li>
          <button onclick={() => project.showProblem(problem)}>
            <span class="mark" style:color={colour}><Icon {icon} size={14} label={problem.severity} /></span>
            <span>{problem.message} <span class="muted">{problem.hint}</span></span>
            <small>
              {#if key !== undefined}
                {[sectionAt(key)?.title ?? key, ...keys].join(' › ')}
              {:else}
                {[problem.file, problem.line && `line ${problem.line}`].filter(Boolean).join(', ')}
              {/if}
            </small>
          </button>
        </li>
      {:else}
        <li class="muted none">No problems.</li>
      {/each}
    </ul>
  {:else}
    <pre
      role="log"
      class:muted={!log}
      onscroll={({ currentTarget: box }) => (isAtEnd = box.scrollHeight - box.scrollTop < box.clientHeight + 8)}
      {@attach followEnd}>{log || 'The log of the selected run appears here.'}</pre>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-direction: column;
  }
  header {
    display: flex;
    justify-content: space-between;
    padding: 6px 8px 4px 10px;
  }
  ul,
  pre {
    flex: 1;
    margin: 0;
    overflow: auto;
  }
  pre {
    padding: 2px 14px 8px;
    font: var(--size-small) / 1.6 var(--font-mono);
  }
  button,
  .none {
    display: flex;
    gap: 8px;
    width: 100%;
    padding: 4px 14px;
  }
  button:hover {
    background: var(--bg-hover);
  }
  .mark {
    display: flex;
    padding-top: 2px;
  }
  small {
    margin-left: auto;
    color: var(--text-faint);
    font-size: var(--size-small);
    white-space: nowrap;
  }
</style>
