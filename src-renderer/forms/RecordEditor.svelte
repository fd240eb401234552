<!-- Entries that the user names, such as parameters or outputs. -->
<script lang="ts">
  import { Plus, X } from 'lucide';
  import { sentenceOf } from '../project/problems.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import { formatNumber } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import MenuButton from '../ui/MenuButton.svelte';
  import Control from './Control.svelte';
  import Editor from './Editor.svelte';
  import { singular } from './labels.ts';
  import NameInput from './NameInput.svelte';
  import { isInline, type Shape, type ShapeOf } from './shape.ts';
  import type { Slot } from './slot.ts';
  import { knownKeys } from './suggestions.ts';
  import { freeName, newValue, variantsOf } from './values.ts';

  let { shape, at, label }: { shape: ShapeOf<'record'>; at: Slot; label: string } = $props();

  const names = $derived(at.keys());
  const noun = $derived(singular(label));
  const keys = $derived(shape.keys ?? knownKeys(at));
  const unused = $derived(keys?.filter((key) => !names.includes(key)));

  /** A parameter that chooses between variants takes one of their names. */
  function shapeOfEntry(name: string): Shape {
    const values = at.path[0] === 'parameters' ? variantsOf(name, at.project.data) : [];
    return values.length > 0 ? { kind: 'choice', values } : shape.item;
  }

  function add(name: string): void {
    at.at(name).set(shape.item.kind === 'quantity' ? 1 : newValue(shape.item, at.dimension));
    at.project.reveal([...at.path, name]);
  }
</script>

<!-- By position, so that an entry keeps its controls and the focus when it is renamed. -->
{#each names as name, index (index)}
  {@const entry = at.at(name)}
  {#snippet remove()}
    <IconButton icon={X} label="Remove {name}" onclick={() => at.child(name).set(undefined)} />
  {/snippet}
  {#if keys || !isInline(shape.item)}
    <Editor shape={shape.item} at={entry} label={name} required open={names.length === 1} actions={remove}>
      {#if !keys}<Field label="Name"><NameInput at={at.child(name)} /></Field>{/if}
    </Editor>
  {:else}
    {@const result = typeof entry.value === 'string' ? at.project.evaluate(entry.value, 'any') : undefined}
    <div class="pair" data-path={entry.id}>
      <NameInput at={at.child(name)} label="Name of {name}" />
      <span><Control shape={shapeOfEntry(name)} at={entry} label={name} required /></span>
      {@render remove()}
      {#if entry.problems.length > 0}
        <p class="error" role="alert">{sentenceOf(entry.problems[0])}</p>
      {:else if result !== undefined && shape.item.kind === 'quantity'}
        <p class="muted">= {formatNumber(result, 6)}</p>
      {/if}
    </div>
  {/if}
{/each}

<div class="add">
  {#if !unused}
    <Button variant="ghost" icon={Plus} onclick={() => add(freeName(noun.split(' ').at(-1)!, names))}>
      Add {noun}
    </Button>
  {:else if unused.length > 0}
    <MenuButton
      icon={Plus}
      label="Add {noun}"
      showLabel
      options={unused.map((key) => ({ value: key, label: key }))}
      onchoose={add}
    />
  {/if}
</div>

<style>
  .pair {
    display: grid;
    grid-template-columns: 36% minmax(0, 1fr) auto;
    gap: 2px 6px;
  }
  span {
    display: flex;
    gap: 4px;
  }
  p {
    grid-column: 2 / -1;
    font-size: var(--size-small);
  }
  .error {
    color: var(--error);
  }
  .add {
    margin-left: -7px;
  }
</style>
