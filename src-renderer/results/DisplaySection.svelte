<script lang="ts">
  import { Eye, EyeOff, Plus } from 'lucide';
  import { describeField } from '../../src-solver/post/fields/catalogue.ts';
  import { colouredParts, dimensionOf, type Drawing } from '../../src-solver/post/scene/compose.ts';
  import { newItem } from '../../src-solver/post/scene/defaults.ts';
  import type { Overview } from '../../src-solver/post/scene/overview.ts';
  import type { Item, ItemGeometry, View } from '../../src-solver/post/scene/view.ts';
  import IconButton from '../ui/IconButton.svelte';
  import MenuButton from '../ui/MenuButton.svelte';
  import Section from '../ui/Section.svelte';
  import ItemSettings from './ItemSettings.svelte';
  import { ITEM_KINDS } from './kinds.ts';
  import Row from './Row.svelte';

  let { view = $bindable(), overview, drawings }: { view: View; overview: Overview; drawings: Drawing[] } = $props();

  let opened = $state.raw<Item>();
  const kinds = $derived(
    Object.entries(ITEM_KINDS)
      .filter(([, { needsVolume }]) => !needsVolume || overview.dimension === 3)
      .map(([kind, { label }]) => ({ value: kind as ItemGeometry['kind'], label })),
  );

  /** A value that a quarter of what is shown lies above, so that a new iso-surface is not empty. */
  function tellingValue(): number {
    const values = Float64Array.from(colouredParts(drawings).find((part) => part.values?.length)?.values ?? [0]).sort();
    return view.unit ? 0 : Number(values[Math.floor(0.75 * values.length)].toPrecision(4)) || 0;
  }

  function add(kind: ItemGeometry['kind']): void {
    const field = describeField(view.field).onBoundary ? 'velocity' : view.field;
    view.items.push(newItem(kind, overview, field, kind === 'iso-surface' ? tellingValue() : 0));
    opened = view.items.at(-1);
  }
</script>

<Section title="Display">
  {#snippet actions()}<MenuButton icon={Plus} label="Add" showLabel options={kinds} onchoose={add} />{/snippet}
  {#each view.items as item, index (item)}
    {@const { label, icon } = ITEM_KINDS[item.geometry.kind]}
    <Row
      title={label}
      {icon}
      isOpen={opened === item}
      isDimmed={!item.visible}
      ontoggle={() => (opened = opened === item ? undefined : item)}
      onremove={() => view.items.splice(index, 1)}
    >
      {#snippet actions()}
        <IconButton
          icon={item.visible ? Eye : EyeOff}
          label="{item.visible ? 'Hide' : 'Show'} {label}"
          onclick={() => (item.visible = !item.visible)}
        />
      {/snippet}
      <ItemSettings
        bind:item={view.items[index]}
        {overview}
        field={view.field}
        dimension={dimensionOf(view, overview)}
      />
    </Row>
  {/each}
</Section>
