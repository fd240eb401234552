<!-- A button that drops a list of choices. The list is a native select, so keys and screen readers work. -->
<script lang="ts" generics="Value">
  import type { IconNode } from 'lucide';
  import Icon from './Icon.svelte';
  import type { Option } from './option.ts';

  interface Props {
    icon: IconNode;
    label: string;
    showLabel?: boolean;
    options: readonly Option<Value>[];
    /** The choice that holds now, if the list is not one of actions. */
    value?: Value;
    onchoose: (value: Value) => void;
  }

  let { icon, label, showLabel, options, value, onchoose }: Props = $props();

  const index = $derived(options.findIndex((option) => option.value === value));

  /** In a closed list an arrow key would choose the next entry at once. */
  function open(event: KeyboardEvent & { currentTarget: HTMLSelectElement }): void {
    if (!event.key.startsWith('Arrow')) return;
    event.preventDefault();
    event.currentTarget.showPicker();
  }

  function choose(select: HTMLSelectElement): void {
    onchoose(options[Number(select.value)].value);
    select.value = String(index);
  }
</script>

<span class:labelled={showLabel} title={label}>
  <Icon {icon} size={14} />
  {#if showLabel}{label}{/if}
  <select aria-label={label} value={index} onkeydown={open} onchange={({ currentTarget }) => choose(currentTarget)}>
    {#if index < 0}<option value={-1} disabled>{label}</option>{/if}
    {#each options as option, i (i)}<option value={i}>{option.label}</option>{/each}
  </select>
</span>

<style>
  span {
    position: relative;
    display: inline-flex;
    flex: none;
    align-items: center;
    gap: 6px;
    height: var(--control-height);
    padding: 0 6px;
    border-radius: var(--radius);
    color: var(--text-muted);
  }
  .labelled {
    padding: 0 8px;
    color: var(--accent);
    font-weight: 500;
  }
  span:hover {
    background: var(--bg-hover);
  }
  span:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  select {
    position: absolute;
    inset: 0;
    width: 100%;
    background: var(--bg-raised);
    color: var(--text);
    opacity: 0;
    cursor: pointer;
  }
</style>
