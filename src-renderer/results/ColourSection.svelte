<script lang="ts">
  import { describeField } from '../../src-solver/post/fields/catalogue.ts';
  import { COLOUR_MAPS, type ColourMap, type ColourScale } from '../../src-solver/post/scene/colour-scale.ts';
  import type { Overview } from '../../src-solver/post/scene/overview.ts';
  import type { View } from '../../src-solver/post/scene/view.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import Field from '../ui/Field.svelte';
  import { formatNumber } from '../ui/format.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import FieldPicker from './FieldPicker.svelte';
  import { DISPLAY_UNITS } from './kinds.ts';

  let { view = $bindable(), overview, scale }: { view: View; overview: Overview; scale?: ColourScale } = $props();

  const MAPS = Object.entries(COLOUR_MAPS).map(([name, { label }]) => ({ value: name as ColourMap, label }));
  const siUnit = $derived(describeField(view.field).unit);

  /** A range belongs to its field and unit. */
  const show = (field: string, unit?: string): void =>
    void Object.assign(view, { field, unit, min: undefined, max: undefined });
</script>

<Section title="Colour">
  <FieldPicker label="Colour by" {overview} value={view.field} onchange={(field) => show(field)} />
  {#if siUnit in DISPLAY_UNITS}
    <Field label="Unit">
      <Select
        label="Unit"
        value={view.unit}
        options={[undefined, ...DISPLAY_UNITS[siUnit]].map((unit) => ({ value: unit, label: unit ?? siUnit }))}
        onchange={(unit) => show(view.field, unit)}
      />
    </Field>
  {/if}
  <Field label="Colour map">
    <Select label="Colour map" options={MAPS} bind:value={view.colourMap} />
    <span class="log"><Checkbox label="Log" bind:checked={view.log} /></span>
  </Field>
  <Field label="Range" description="An empty box follows what is shown.">
    {#each [['min', 'Lowest'], ['max', 'Highest']] as const as [end, name] (end)}
      <NumberField
        label="{name} value"
        placeholder={formatNumber(scale?.[end], 4)}
        value={view[end]}
        onchange={(value) => (view[end] = value)}
        onclear={() => (view[end] = undefined)}
      />
    {/each}
  </Field>
</Section>

<style>
  .log {
    flex: none;
    margin-left: 4px;
  }
</style>
