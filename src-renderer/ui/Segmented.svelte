<script lang="ts" generics="Value">
  import Icon from './Icon.svelte';
  import type { Option } from './option.ts';

  interface Props {
    label: string;
    value: Value;
    options: readonly Option<Value>[];
    onchange?: (value: Value) => void;
  }

  let { label, value = $bindable(), options, onchange }: Props = $props();
  const name = $props.id();

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as option, i (i)}
    <label>
      <input
        type="radio"
        {name}
        checked={option.value === value}
        disabled={option.disabled}
        onchange={() => choose(option.value)}
      />
      {#if option.icon}<Icon icon={option.icon} size={14} />{/if}
      {option.label}
    </label>
  {/each}
</div>

<style>
  div {
    display: inline-flex;
    height: var(--control-height);
    padding: 2px;
    border-radius: calc(var(--radius) + 1px);
    background: var(--bg-hover);
  }
  label {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    justify-content: center;
    gap: 5px;
    padding: 0 9px;
    border-radius: calc(var(--radius) - 1px);
    color: var(--text-muted);
    font-weight: 500;
    white-space: nowrap;
  }
  label:has(:checked) {
    background: var(--bg-raised);
    box-shadow: 0 0 0 1px var(--border-strong);
    color: var(--text);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  label:has(:disabled) {
    opacity: 0.45;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
</style>
