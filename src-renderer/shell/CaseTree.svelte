<script lang="ts">
  import { Check, LoaderCircle } from 'lucide';
  import type { Project } from '../project/project.svelte.ts';
  import Icon from '../ui/Icon.svelte';
  import { TONES } from '../ui/tone.ts';
  import { treeOf, type TreeNode } from './tree.ts';

  let { project }: { project: Project } = $props();

  const groups = $derived(treeOf(project));
  const nodes = $derived(groups.flatMap((group) => group.nodes));

  function nodeFor(key: string, index: number): TreeNode | undefined {
    const moves: Record<string, number> = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: nodes.length - 1 };
    if (key in moves) return nodes[moves[key]];
    const following = [...nodes.slice(index + 1), ...nodes];
    return key.length === 1 ? following.find(({ title }) => title[0].toLowerCase() === key) : undefined;
  }

  function move(event: KeyboardEvent, from: TreeNode): void {
    const to = event.ctrlKey || event.metaKey ? undefined : nodeFor(event.key, nodes.indexOf(from));
    if (!to) return;
    event.preventDefault();
    to.select();
    document.getElementById(`node-${to.id}`)?.focus();
  }
</script>

<div class="tree" role="tree" aria-label="Case" data-part>
  {#each groups as group (group.title)}
    <div role="group" aria-label={group.title}>
      <p aria-hidden="true">{group.title}</p>
      {#each group.nodes as node (node.id)}
        {@const severity = node.problems.some(({ severity }) => severity === 'error') ? 'error' : 'warning'}
        <div
          id="node-{node.id}"
          role="treeitem"
          tabindex={node.isSelected ? 0 : -1}
          aria-label={node.title}
          aria-level={node.level}
          aria-selected={node.isSelected}
          aria-describedby="state-{node.id}"
          onclick={node.select}
          onkeydown={(event) => move(event, node)}
        >
          <Icon icon={node.icon} />
          <span class="title ellipsis">{node.title}</span>
          <span class="state" id="state-{node.id}">
            {#if node.problems.length > 0}
              <span style:color={TONES[severity].colour}>
                {node.problems.length}<Icon icon={TONES[severity].icon} size={13} label="{severity}s" />
              </span>
            {:else if node.isComplete}
              <span style:color="var(--success)"><Icon icon={Check} size={13} label="Complete" /></span>
            {:else if node.id === 'runs' && project.solving.isBusy}
              <Icon icon={LoaderCircle} size={13} spin label="Running" />
            {:else if node.id === 'runs' && project.runs.length > 0}
              {project.runs.length}
            {/if}
          </span>
        </div>
      {/each}
    </div>
  {/each}
</div>

<style>
  .tree {
    height: 100%;
    padding: 0 8px 12px;
    overflow: hidden auto;
    background: var(--bg-pane);
    user-select: none;
  }
  p {
    font-weight: 600;
    padding: 14px 8px 5px;
    color: var(--text-faint);
    font-size: 10.5px;
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
  [role='treeitem'] {
    display: flex;
    align-items: center;
    gap: 8px;
    height: 27px;
    padding: 0 8px;
    border-radius: var(--radius);
    cursor: pointer;
  }
  [role='treeitem'] > :global(svg) {
    color: var(--text-muted);
  }
  [aria-level='2'] {
    padding-left: 30px;
  }
  [role='treeitem']:hover {
    background: var(--bg-hover);
  }
  [role='treeitem'][aria-selected='true'] {
    background: var(--bg-selected);
    font-weight: 550;
  }
  [aria-selected='true'] > :global(svg) {
    color: var(--accent);
  }
  .title {
    flex: 1;
  }
  .state,
  .state span {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 3px;
    min-width: 13px;
    color: var(--text-faint);
    font-size: var(--size-small);
  }
</style>
