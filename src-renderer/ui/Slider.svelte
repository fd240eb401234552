<script lang="ts">
  interface Props {
    label: string;
    value: number;
    min?: number;
    max?: number;
    step?: number;
    disabled?: boolean;
    /** While it is dragged. */
    onchange?: (value: number) => void;
  }

  let { label, value = $bindable(), min = 0, max = 1, step = (max - min) / 100, disabled, onchange }: Props = $props();
</script>

<input
  type="range"
  aria-label={label}
  {min}
  {max}
  {step}
  {disabled}
  bind:value
  oninput={({ currentTarget }) => onchange?.(currentTarget.valueAsNumber)}
/>

<style>
  input {
    flex: 1 1 auto;
    min-width: 0;
    height: var(--control-height);
    margin: 0;
  }
</style>
