<!-- The mesh's boundaries with their conditions, and the form of the one that is selected. -->
<script lang="ts">
  import { CircleX, Eye, EyeOff, PencilLine, Scissors, Trash2 } from 'lucide';
  import Contents from '../forms/Contents.svelte';
  import Problems from '../forms/Problems.svelte';
  import { Slot } from '../forms/slot.ts';
  import type { Project } from '../project/project.svelte.ts';
  import { formatCount } from '../ui/format.ts';
  import Icon from '../ui/Icon.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { boundaryState, CONDITION, DEFAULT_BOUNDARY } from './boundary-state.ts';
  import RenameDialog from './RenameDialog.svelte';
  import { seriesToken } from './scene.ts';
  import SplitDialog from './SplitDialog.svelte';
  import { viewStateOf } from './view-state.svelte.ts';

  let { project }: { project: Project } = $props();

  const view = $derived(viewStateOf(project));
  const all = $derived(new Slot(project).at('boundaries'));
  const patches = $derived(project.checks.mesh?.patches ?? []);
  const names = $derived([
    ...new Set([
      ...patches.map(({ name }) => name),
      ...all.keys().filter((name) => name !== DEFAULT_BOUNDARY),
      DEFAULT_BOUNDARY,
    ]),
  ]);
  const selected = $derived(names.find((name) => name === String(project.place[all.path.length])) ?? names[0]);
  const patch = $derived(patches.find(({ name }) => name === selected));
  const entry = $derived(all.at(selected));
  let dialog = $state<'rename' | 'split'>();

  const titleOf = (name: string): string => (name === DEFAULT_BOUNDARY ? 'All others' : name);
</script>

<ul aria-label="Boundaries of the mesh">
  {#each names as name (name)}
    {@const { type, summary, colour } = boundaryState(project, name)}
    {@const index = patches.findIndex((patch) => patch.name === name)}
    <li class:selected={name === selected}>
      <button aria-current={name === selected} onclick={() => project.select([...all.path, name])}>
        <span
          class="swatch"
          class:hollow={index < 0}
          style:color="var({type || index < 0 ? colour : seriesToken(index)})"
        ></span>
        <span class="name ellipsis">{titleOf(name)}</span>
        <span class="muted ellipsis" class:error={!type && index >= 0}>{summary}</span>
        {#if all.child(name).problems.some(({ severity }) => severity === 'error')}
          <span class="error mark"><Icon icon={CircleX} size={13} label="Has errors" /></span>
        {/if}
      </button>
      {#if project.dimension === 3}
        {@const isVisible = view.isVisible(name)}
        <IconButton
          icon={isVisible ? Eye : EyeOff}
          label="{isVisible ? 'Hide' : 'Show'} {name}"
          style={index < 0 ? 'visibility: hidden' : undefined}
          onclick={() => view.visibility.set(name, !isVisible)}
        />
      {/if}
    </li>
  {/each}
</ul>

{#key selected}
  <header>
    <h3 class="ellipsis">{titleOf(selected)}</h3>
    <span class="muted">{patch ? `${formatCount(patch.faces)} ${patch.faces === 1 ? 'face' : 'faces'}` : ''}</span>
    {#if patch}
      <IconButton icon={PencilLine} label="Rename…" onclick={() => (dialog = 'rename')} />
      <IconButton icon={Scissors} label="Split…" onclick={() => (dialog = 'split')} />
    {/if}
    <IconButton
      icon={Trash2}
      label="Remove the condition"
      disabled={entry.value === undefined}
      onclick={() => all.child(selected).set(undefined)}
    />
  </header>
  <div class="condition" role="group" aria-label="Condition" data-path={entry.id}>
    <Contents shape={CONDITION} at={entry} label={selected} />
    {#if selected === DEFAULT_BOUNDARY}
      <p class="muted">Serves every boundary that has no condition of its own.</p>
    {:else if entry.value === undefined && boundaryState(project, selected).type}
      <p class="muted">Now: {boundaryState(project, selected).summary}. Choose a type to give it its own condition.</p>
    {/if}
  </div>
{/key}
<Problems at={all} />

{#if dialog === 'rename'}
  <RenameDialog {project} name={selected} onclose={() => (dialog = undefined)} />
{:else if dialog === 'split' && patch}
  <SplitDialog {project} {patch} onclose={() => (dialog = undefined)} />
{/if}

<style>
  ul {
    max-height: 226px;
    padding: 3px;
    overflow: auto;
    border: 1px solid var(--border);
    border-radius: calc(var(--radius) + 2px);
    background: var(--bg-pane);
  }
  li,
  button,
  header,
  .mark {
    display: flex;
    align-items: center;
  }
  li {
    border-radius: var(--radius);
  }
  li:hover {
    background: var(--bg-hover);
  }
  li.selected {
    background: var(--bg-selected);
  }
  button {
    flex: 1;
    gap: 8px;
    min-width: 0;
    height: 27px;
    padding: 0 8px;
  }
  .swatch {
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 3px;
    background: currentColor;
  }
  .hollow {
    border: 1px dashed var(--text-faint);
    background: none;
  }
  .name {
    flex: 1;
    font-weight: 500;
  }
  .error {
    color: var(--error);
  }
  header {
    margin-top: 8px;
  }
  header span {
    flex: 1 0 auto;
    padding-left: 8px;
    font-size: var(--size-small);
  }
  h3 {
    font-size: 13.5px;
  }
  .condition {
    display: flex;
    flex-direction: column;
    gap: 6px;
  }
</style>
