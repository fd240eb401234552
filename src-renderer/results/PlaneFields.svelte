<script lang="ts">
  import { add, between, dot, norm, scale, subtract, unit } from '../../src-solver/mesh/vectors.ts';
  import type { Bounds } from '../../src-solver/post/domain.ts';
  import type { Plane } from '../../src-solver/post/extract/contour.ts';
  import { AXES } from '../../src-solver/post/fields/catalogue.ts';
  import { middlePlane, UNIT_VECTORS } from '../../src-solver/post/scene/defaults.ts';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Slider from '../ui/Slider.svelte';
  import PointField from './PointField.svelte';

  let { plane = $bindable(), bounds }: { plane: Plane; bounds: Bounds } = $props();

  const OBLIQUE = -1;
  let wantsOblique = $state(false);
  const axis = $derived(
    wantsOblique ? OBLIQUE : UNIT_VECTORS.findIndex((along) => String(along) === String(plane.normal)),
  );
  const normal = $derived(norm(plane.normal) > 0 ? unit(plane.normal) : UNIT_VECTORS[0]);
  const offset = $derived(dot(normal, plane.point));
  const middle = $derived(dot(normal, between(bounds.min, bounds.max, 0.5)));
  const reach = $derived(
    subtract(bounds.max, bounds.min).reduce((sum, side, k) => sum + Math.abs(side * normal[k]) / 2, 0),
  );

  function turn(to: number): void {
    wantsOblique = to === OBLIQUE;
    if (!wantsOblique) plane = middlePlane(bounds, to);
  }

  const move = (to: number): void => void (plane = { ...plane, point: add(plane.point, scale(normal, to - offset)) });
</script>

<Field label="Across">
  <Segmented
    label="Plane across"
    bind:value={() => axis, turn}
    options={[...AXES.map((label, value) => ({ label, value })), { label: 'Other', value: OBLIQUE }]}
  />
</Field>
{#if axis === OBLIQUE}
  <PointField
    label="Normal"
    dimension={3}
    bind:value={() => plane.normal, (to) => (plane = { ...plane, normal: to })}
  />
{/if}
<Field label="Position">
  <div>
    <Slider label="Move the plane" min={middle - reach} max={middle + reach} value={offset} onchange={move} />
    <NumberField label="Position of the plane" unit="m" value={Number(offset.toPrecision(10))} onchange={move} />
  </div>
</Field>

<style>
  div {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr) 78px;
    align-items: center;
    gap: 6px;
  }
  div :global([type='range']) {
    min-width: 0;
  }
</style>
