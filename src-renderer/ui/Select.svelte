<script lang="ts" generics="Value">
  import { ChevronDown } from 'lucide';
  import type { HTMLSelectAttributes } from 'svelte/elements';
  import Icon from './Icon.svelte';
  import type { Option } from './option.ts';

  interface Props extends Omit<HTMLSelectAttributes, 'value' | 'onchange'> {
    label: string;
    value: Value;
    options: readonly Option<Value>[];
    /** Shown while the value is none of the options. */
    placeholder?: string;
    onchange?: (value: Value) => void;
  }

  let { label, value = $bindable(), options, placeholder = 'Choose…', onchange, ...rest }: Props = $props();

  const index = $derived(options.findIndex((option) => option.value === value));

  function choose(chosen: number): void {
    value = options[chosen].value;
    onchange?.(options[chosen].value);
  }
</script>

<span>
  <select class="control" class:muted={index < 0} aria-label={label} bind:value={() => index, choose} {...rest}>
    {#if index < 0}<option value={-1} disabled>{placeholder}</option>{/if}
    {#each options as option, i (i)}
      <option value={i} disabled={option.disabled}>{option.label}</option>
    {/each}
  </select>
  <Icon icon={ChevronDown} size={13} />
</span>

<style>
  span {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    min-width: 0;
  }
  select {
    padding-right: 24px;
    appearance: none;
    cursor: pointer;
  }
  span :global(svg) {
    position: absolute;
    right: 7px;
    color: var(--text-muted);
    pointer-events: none;
  }
</style>
