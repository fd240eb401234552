<!-- Chooses a field, one of a vector's components, or a formula. -->
<script lang="ts">
  import { AXES } from '../../src-solver/post/fields/catalogue.ts';
  import type { Overview } from '../../src-solver/post/scene/overview.ts';
  import Field from '../ui/Field.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';

  interface Props {
    label: string;
    value: string;
    overview: Overview;
    /** Leaves out what exists only on boundaries. */
    inVolume?: boolean;
    onchange: (value: string) => void;
  }

  let { label, value, overview, inVolume, onchange }: Props = $props();

  let isTyping = $state(false);
  const fields = $derived(overview.fields.filter(({ onBoundary }) => !(inVolume && onBoundary)));
  const name = $derived(value.replace(/\.[xyz]$/, ''));
  const chosen = $derived(isTyping ? undefined : fields.find((field) => field.name === name));
  const isSpin = (field: string): boolean => field === 'vorticity' && overview.dimension === 2;
  const axes = $derived(isSpin(name) ? ['z'] : AXES.slice(0, overview.dimension));

  function choose(field: string): void {
    isTyping = field === '';
    if (field) onchange(isSpin(field) ? `${field}.z` : field);
  }
</script>

<Field label="Field">
  <Select
    {label}
    bind:value={() => chosen?.name ?? '', choose}
    options={[...fields.map((field) => ({ value: field.name, label: field.label })), { value: '', label: 'Formula…' }]}
  />
</Field>
{#if !chosen}
  <Field label="Formula" hint="Of fields and parameters, such as density * velocity.x">
    <TextField label="{label}: formula" {value} onchange={(text) => text.trim() && onchange(text.trim())} />
  </Field>
{:else if chosen.isVector}
  <Field label="Component">
    <Segmented
      label="{label}: component"
      bind:value={() => value, onchange}
      options={[
        { value: name, label: 'Magnitude' },
        ...axes.map((axis) => ({ value: `${name}.${axis}`, label: axis })),
      ]}
    />
  </Field>
{/if}
