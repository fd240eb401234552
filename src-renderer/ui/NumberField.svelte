<!-- A plain number, such as a view's setting. Numbers of the case use forms/QuantityInput, which takes formulas. -->
<script lang="ts">
  import { parseNumber } from './format.ts';
  import TextField from './TextField.svelte';

  interface Props {
    label: string;
    value: number | undefined;
    unit?: string;
    placeholder?: string;
    min?: number;
    max?: number;
    integer?: boolean;
    disabled?: boolean;
    /** On Enter or on leaving the box, and only with a valid number. */
    onchange?: (value: number) => void;
    /** Lets the box be emptied. */
    onclear?: () => void;
  }

  let { value = $bindable(), min = -Infinity, max = Infinity, integer, onchange, onclear, ...rest }: Props = $props();

  let text = $derived(value === undefined ? '' : String(value));
  const typed = $derived(parseNumber(text));
  const valid = $derived(typed >= min && typed <= max && (!integer || Number.isInteger(typed)));

  function commit(): void {
    if (onclear && text.trim() === '') return onclear();
    if (!valid) return;
    const number = typed;
    value = number;
    onchange?.(number);
  }
</script>

<TextField {...rest} bind:value={text} invalid={text !== '' && !valid} inputmode="decimal" onchange={commit} />
