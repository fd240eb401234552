<script lang="ts">
  import { Eye, EyeOff, Plus } from 'lucide';
  import { describeField } from '../../src-solver/post/fields/catalogue.ts';
  import { dimensionOf } from '../../src-solver/post/scene/compose.ts';
  import { newItem } from '../../src-solver/post/scene/defaults.ts';
  import type { Overview } from '../../src-solver/post/scene/overview.ts';
  import type { Item, ItemGeometry, View } from '../../src-solver/post/scene/view.ts';
  import IconButton from '../ui/IconButton.svelte';
  import MenuButton from '../ui/MenuButton.svelte';
  import Section from '../ui/Section.svelte';
  import ItemSettings from './ItemSettings.svelte';
  import { ITEM_KINDS } from './kinds.ts';
  import Row from './Row.svelte';

  /** `middle` is that of the colour scale, where a new iso-surface begins. */
  let { view = $bindable(), overview, middle }: { view: View; overview: Overview; middle: number } = $props();

  let opened = $state.raw<Item>();
  const kinds = $derived(
    Object.entries(ITEM_KINDS)
      .filter(([, { needsVolume }]) => !needsVolume || overview.dimension === 3)
      .map(([kind, { label }]) => ({ value: kind as ItemGeometry['kind'], label })),
  );

  function add(kind: ItemGeometry['kind']): void {
    const field = describeField(view.field).onBoundary ? 'velocity' : view.field;
    view.items.push(newItem(kind, overview, field, Number(middle.toPrecision(3))));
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
