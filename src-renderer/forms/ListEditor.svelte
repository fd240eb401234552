<script lang="ts">
  import { Plus, X } from 'lucide';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Editor from './Editor.svelte';
  import { humanise, singular } from './labels.ts';
  import { isInline, type ShapeOf } from './shape.ts';
  import type { Slot } from './slot.ts';
  import { childOf, fit, listOf, newValue } from './values.ts';

  let { shape, at, label }: { shape: ShapeOf<'list'>; at: Slot; label: string } = $props();

  /** Long lists, such as an aerofoil's points, are shown a page at a time. */
  const PAGE = 20;
  let limit = $state(PAGE);

  const items = $derived(listOf(at.value));
  const isPluralNoun = $derived(/^\S+s$/.test(label));
  const holdsPoints = $derived(fit(shape.itemAt(0), [0, 0]) > 2);
  const noun = $derived(singular(shape.itemAt(0).title ?? (isPluralNoun ? label : holdsPoints ? 'points' : 'entries')));
  const isPerAxis = $derived(shape.min === 2 && shape.max === 3);
  const most = $derived(isPerAxis ? at.dimension : shape.max);
  const axes = $derived(at.path.includes('blocks') ? 'ijk' : 'xyz');
  const target = $derived(at.isTarget ? Number(at.project.place[at.path.length] ?? 0) : 0);
  const shown = $derived(items.slice(0, Math.max(limit, target + 1)));

  function add(): void {
    const [index, item] = [items.length, shape.itemAt(items.length)];
    const value = holdsPoints && index > 0 ? items.at(-1) : newValue(item, at.dimension);
    at.set([...items, value]);
    at.project.reveal([...at.path, index]);
  }
</script>

{#each shown as item, index (index)}
  {@const name = String(
    childOf(item, 'name') || (isPerAxis ? `Along ${axes[index]}` : `${humanise(noun)} ${index + 1}`),
  )}
  <Editor
    shape={shape.itemAt(index)}
    at={at.at(index)}
    label={name}
    required
    open={items.length === 1 || isInline(shape.itemAt(index))}
  >
    {#snippet actions()}
      {#if items.length > shape.min}
        <IconButton icon={X} label="Remove {name}" onclick={() => at.at(index).set(undefined)} />
      {/if}
    {/snippet}
  </Editor>
{/each}
{#if shown.length < items.length || items.length < most}
  <div>
    {#if items.length < most}<Button variant="ghost" icon={Plus} onclick={add}>Add {noun}</Button>{/if}
    {#if shown.length < items.length}
      <Button variant="ghost" onclick={() => (limit += 5 * PAGE)}>Show more ({items.length - shown.length})</Button>
    {/if}
  </div>
{/if}

<style>
  div {
    display: flex;
    margin-left: -7px;
  }
</style>
