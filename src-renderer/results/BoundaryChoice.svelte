<script lang="ts">
  import Checkbox from '../ui/Checkbox.svelte';
  import Field from '../ui/Field.svelte';

  interface Props {
    names: readonly string[];
    chosen: readonly string[];
    onchange: (chosen: string[]) => void;
  }

  let { names, chosen, onchange }: Props = $props();

  const set = (name: string, isOn: boolean): void =>
    onchange(names.filter((other) => (other === name ? isOn : chosen.includes(other))));
</script>

<Field label="Boundaries">
  <div>
    {#each names as name (name)}
      <Checkbox label={name} checked={chosen.includes(name)} onchange={(isOn) => set(name, isOn)} />
    {/each}
  </div>
</Field>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0 14px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
</style>
