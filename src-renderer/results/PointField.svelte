<script lang="ts">
  import { AXES } from '../../src-solver/post/fields/catalogue.ts';
  import type { Vector3 } from '../../src-solver/support/vector.ts';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';

  let { label, value = $bindable(), dimension }: { label: string; value: Vector3; dimension: 2 | 3 } = $props();

  const set = (axis: number, to: number): void => void (value = value.with(axis, to) as unknown as Vector3);
</script>

<Field {label}>
  {#each AXES.slice(0, dimension) as name, axis (name)}
    <NumberField label="{label} {name}" value={Number(value[axis].toPrecision(10))} onchange={(to) => set(axis, to)} />
  {/each}
</Field>
