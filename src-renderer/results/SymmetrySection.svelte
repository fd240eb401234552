<script lang="ts">
  import type { Overview } from '../../src-solver/post/scene/overview.ts';
  import type { View } from '../../src-solver/post/scene/view.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import Field from '../ui/Field.svelte';
  import Section from '../ui/Section.svelte';
  import Slider from '../ui/Slider.svelte';

  /** `onreshape` tells that the picture has a new outline, which the camera should take in. */
  let { view = $bindable(), overview, onreshape }: { view: View; overview: Overview; onreshape: () => void } = $props();

  const MOST_MIRRORS = 4;

  function mirror(name: string, isOn: boolean): void {
    view.mirrors = isOn ? [...view.mirrors, name] : view.mirrors.filter((other) => other !== name);
    onreshape();
  }

  function revolve(isOn: boolean): void {
    view.revolve = isOn ? 270 : 0;
    onreshape();
  }
</script>

<Section title="Symmetry">
  {#each overview.mirrors as { name } (name)}
    {@const checked = view.mirrors.includes(name)}
    <Checkbox
      label="Mirror across {name}"
      {checked}
      disabled={view.revolve > 0 || (!checked && view.mirrors.length >= MOST_MIRRORS)}
      onchange={(isOn) => mirror(name, isOn)}
    />
  {/each}
  {#if overview.axisymmetric}
    <Checkbox label="Revolve about the axis" checked={view.revolve > 0} onchange={revolve} />
    {#if view.revolve > 0}
      <Field label="By {view.revolve}°">
        <Slider label="Angle" min={15} max={360} step={15} bind:value={view.revolve} />
      </Field>
    {/if}
  {/if}
</Section>
