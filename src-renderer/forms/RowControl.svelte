<!-- A few numbers side by side, such as a vector. -->
<script lang="ts">
  import { Minus, Plus } from 'lucide';
  import IconButton from '../ui/IconButton.svelte';
  import LiveInput from './LiveInput.svelte';
  import type { ShapeOf } from './shape.ts';
  import type { Slot } from './slot.ts';
  import { listOf, storedQuantity } from './values.ts';

  let { shape, at, label, required }: { shape: ShapeOf<'row'>; at: Slot; label: string; required: boolean } = $props();

  const values = $derived(listOf(at.value));
  const usual = $derived(shape.isVector ? at.dimension : Math.max(1, shape.min));
  const length = $derived(values.length || usual);
  const indices = $derived(Array.from({ length }, (_, index) => index));
  // The mesh decides how many dimensions there are; elsewhere a vector is only ever brought into line with it.
  const isFree = $derived(!shape.isVector || at.path[1] === 'box');
  const canGrow = $derived(values.length > 0 && length < (isFree ? shape.max : usual));
  const canShrink = $derived(length > (isFree ? Math.max(1, shape.min) : usual));
  const nameOf = (index: number): string => (shape.isVector ? ('xyz'[index] ?? '') : String(index + 1));

  function set(index: number, value: unknown, typing: boolean): void {
    const others = values.filter((_, other) => other !== index);
    if (value === undefined && !required && others.every((other) => other === 0)) at.set(undefined);
    else if (values.length > 0) at.at(index).set(value ?? 0, typing);
    else {
      const start = indices.map((other) => (other === index ? (value ?? 0) : (listOf(shape.default)[other] ?? 0)));
      at.project.edit(at.path, start, at.at(index).id);
    }
  }
</script>

{#each indices as index (index)}
  <LiveInput
    label="{label} {nameOf(index)}"
    title="{label} {nameOf(index)}"
    data-path={at.at(index).id}
    value={values[index]}
    placeholder={String(listOf(shape.default)[index] ?? (shape.isVector ? nameOf(index) : ''))}
    invalid={at.problems.some(({ path }) => (path![at.path.length] ?? index) === index)}
    parse={storedQuantity}
    onvalue={(value, typing) => set(index, value, typing)}
  />
{/each}
{#if canGrow}
  <IconButton icon={Plus} label="Add {label} {nameOf(length)}" onclick={() => at.at(length).set(values.at(-1))} />
{:else if canShrink}
  <IconButton icon={Minus} label="Remove {label} {nameOf(length - 1)}" onclick={() => at.set(values.slice(0, -1))} />
{/if}
