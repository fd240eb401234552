<script lang="ts">
  import Contents from '../forms/Contents.svelte';
  import type { Slot } from '../forms/slot.ts';
  import { newValue } from '../forms/values.ts';
  import type { CaseSection } from '../project/sections.ts';
  import Checkbox from '../ui/Checkbox.svelte';

  let { section, at }: { section: CaseSection; at: Slot } = $props();

  const { shape, title, key, required } = $derived(section);
  /** An optional section that cannot be empty is switched on and off as a whole. */
  const hasSwitch = $derived(!required && shape.kind === 'group' && shape.members.some((member) => member.required));
</script>

{#if shape.description}<p class="muted">{shape.description}</p>{/if}
{#if hasSwitch}
  <Checkbox
    label={key === 'time' ? 'Time-accurate' : title}
    checked={at.value !== undefined}
    onchange={(on) => at.set(on ? newValue(shape, at.dimension) : undefined)}
  />
{/if}
{#if !hasSwitch || at.value !== undefined}<Contents {shape} {at} label={title} />{/if}

<style>
  p {
    margin-bottom: 4px;
  }
</style>
