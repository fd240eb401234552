<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends Omit<HTMLInputAttributes, 'value' | 'onchange' | 'oninput'> {
    label: string;
    value: string;
    /** Shown at the right, inside the box. */
    unit?: string;
    invalid?: boolean;
    /** On every keystroke. */
    oninput?: (text: string) => void;
    /** On Enter, or on leaving the box. */
    onchange?: (text: string) => void;
  }

  let { label, value = $bindable(), unit, invalid, oninput, onchange, ...rest }: Props = $props();
</script>

<span class="box">
  <input
    class="control"
    type="text"
    spellcheck="false"
    autocomplete="off"
    aria-label={label}
    aria-invalid={invalid}
    style:padding-right={unit ? `calc(${unit.length * 0.86}ch + 12px)` : undefined}
    bind:value
    oninput={({ currentTarget }) => oninput?.(currentTarget.value)}
    onchange={({ currentTarget }) => onchange?.(currentTarget.value)}
    {...rest}
  />
  {#if unit}<span class="unit">{unit}</span>{/if}
</span>

<style>
  .box {
    position: relative;
    display: flex;
    flex: 1 1 0;
    align-items: center;
    min-width: 0;
  }
  .unit {
    position: absolute;
    right: 7px;
    color: var(--text-faint);
    font-size: var(--size-small);
    pointer-events: none;
  }
</style>
