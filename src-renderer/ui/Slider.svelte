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
    background: linear-gradient(var(--border-strong), var(--border-strong)) center / 100% 3px no-repeat;
    appearance: none;
    cursor: pointer;
  }
  input::-webkit-slider-thumb {
    width: 13px;
    height: 13px;
    border-radius: 50%;
    background: var(--accent-fill);
    appearance: none;
  }
  input:disabled {
    opacity: 0.45;
  }
</style>
