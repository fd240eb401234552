<script lang="ts">
  import { middleLine } from '../../src-solver/post/scene/defaults.ts';
  import type { Overview } from '../../src-solver/post/scene/overview.ts';
  import type { Item } from '../../src-solver/post/scene/view.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import Slider from '../ui/Slider.svelte';
  import BoundaryChoice from './BoundaryChoice.svelte';
  import FieldPicker from './FieldPicker.svelte';
  import PlaneFields from './PlaneFields.svelte';
  import PointField from './PointField.svelte';

  interface Props {
    item: Item;
    overview: Overview;
    /** The field that colours the view. */
    field: string;
    /** That of the view, which is 3 for a revolved one. */
    dimension: 2 | 3;
  }

  let { item = $bindable(), overview, field, dimension }: Props = $props();

  const geometry = $derived(item.geometry);
  const isSurface = $derived(['surface', 'slice', 'iso-surface'].includes(geometry.kind));
  const names = $derived(overview.boundaries.filter(({ type }) => type !== 'axis').map(({ name }) => name));
  const vectors = $derived(
    overview.fields
      .filter(
        ({ isVector, onBoundary }) =>
          isVector && (!onBoundary || (geometry.kind === 'vectors' && overview.dimension === 3)),
      )
      .map(({ name, label }) => ({ value: name, label })),
  );
</script>

{#if geometry.kind === 'surface' && dimension === 3}
  <BoundaryChoice {names} chosen={geometry.boundaries ?? names} onchange={(to) => (geometry.boundaries = to)} />
{:else if geometry.kind === 'slice'}
  <PlaneFields bind:plane={geometry.plane} bounds={overview.subject} />
{:else if geometry.kind === 'iso-surface'}
  <FieldPicker
    label="Field of the iso-surface"
    {overview}
    inVolume
    value={geometry.field}
    onchange={(to) => (geometry.field = to)}
  />
  <Field label="Value" description="In SI units.">
    <NumberField label="Value of the iso-surface" value={geometry.level} onchange={(to) => (geometry.level = to)} />
  </Field>
{:else if geometry.kind === 'iso-lines'}
  <FieldPicker
    label="Field of the iso-lines"
    {overview}
    value={geometry.field ?? field}
    onchange={(to) => (geometry.field = to === field ? undefined : to)}
  />
  <Field label="One value">
    <NumberField
      label="Value of the iso-line"
      placeholder="Evenly spread"
      value={geometry.level}
      onchange={(to) => (geometry.level = to)}
      onclear={() => (geometry.level = undefined)}
    />
  </Field>
{:else if geometry.kind === 'vectors' || geometry.kind === 'streamlines'}
  <Field label="Vector"><Select label="Vector" options={vectors} bind:value={geometry.vector} /></Field>
{/if}

{#if 'count' in geometry && !('level' in geometry && geometry.level !== undefined)}
  <Field label="Density"><Slider label="Density" min={4} max={80} step={1} bind:value={geometry.count} /></Field>
{/if}
{#if geometry.kind === 'vectors'}
  <Field label="Length"><Slider label="Length of the arrows" min={0.2} max={4} bind:value={geometry.size} /></Field>
{:else if geometry.kind === 'streamlines'}
  <Field label="Seeds">
    <Segmented
      label="Seeds"
      value={geometry.line !== undefined}
      options={[
        { value: false, label: 'Spread' },
        { value: true, label: 'On a line' },
      ]}
      onchange={(isLine) => (geometry.line = isLine ? middleLine(overview.subject) : undefined)}
    />
  </Field>
  {#if geometry.line}
    <PointField label="From" dimension={overview.dimension} bind:value={geometry.line[0]} />
    <PointField label="To" dimension={overview.dimension} bind:value={geometry.line[1]} />
  {/if}
{/if}
{#if isSurface && dimension === 3}
  <Field label="Opacity"><Slider label="Opacity" min={0.05} max={1} step={0.05} bind:value={item.opacity} /></Field>
{/if}
{#if geometry.kind !== 'outline'}
  <div class="flags">
    <Checkbox label="Colour by field" bind:checked={item.coloured} />
    {#if isSurface}<Checkbox label="Mesh lines" bind:checked={item.meshLines} />{/if}
  </div>
{/if}

<style>
  .flags {
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
    min-width: 0;
  }
</style>
