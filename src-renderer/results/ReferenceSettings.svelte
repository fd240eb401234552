<script lang="ts">
  import { X } from 'lucide';
  import type { Reference } from '../../src-solver/post/scene/view.ts';
  import Field from '../ui/Field.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import { groupsOf } from './plots.ts';

  let { reference = $bindable(), onremove }: { reference: Reference; onremove: () => void } = $props();

  const columns = $derived(reference.columns.map((label, value) => ({ label, value })));

  function keep(column: number, value: number | string | null): void {
    reference.only = reference.columns.map((_, k) => (k === column ? value : (reference.only[k] ?? null)));
  }
</script>

<header>
  <span class="ellipsis" title={reference.name}>{reference.name}</span>
  <IconButton icon={X} label="Remove {reference.name}" onclick={onremove} />
</header>
{#each [['x', 'Position'], ['y', 'Value']] as const as [axis, name], k (axis)}
  <Field label={name} description="A column, and the factor that brings it to SI units.">
    <Select label="{name} column" options={columns} bind:value={reference[axis]} />
    <span class="factor">
      <NumberField
        label="{name} factor"
        unit="×"
        value={reference.factors[k]}
        onchange={(to) => (reference.factors[k] = to)}
      />
    </span>
  </Field>
{/each}
{#each groupsOf(reference) as { column, values } (column)}
  <Field label={reference.columns[column]}>
    <Select
      label="Rows with {reference.columns[column]}"
      value={reference.only[column] ?? null}
      options={[null, ...values].map((value) => ({ value, label: String(value ?? 'All') }))}
      onchange={(value) => keep(column, value)}
    />
  </Field>
{/each}

<style>
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    padding-top: 4px;
    border-top: 1px solid var(--border);
    font-weight: 500;
  }
  .factor {
    display: flex;
    flex: 0 0 62px;
  }
</style>
