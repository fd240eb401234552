<!-- Any part of the case under its label: one line if it fits, and else a card. -->
<script lang="ts">
  import { Ellipsis, X } from 'lucide';
  import type { Snippet } from 'svelte';
  import { unitOf } from '../../src-solver/formula/units.ts';
  import { sentenceOf } from '../project/problems.ts';
  import Field from '../ui/Field.svelte';
  import { formatNumber } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import MenuButton from '../ui/MenuButton.svelte';
  import Card from './Card.svelte';
  import Contents from './Contents.svelte';
  import Control from './Control.svelte';
  import { branchTitle, helpOf, prettyUnit } from './labels.ts';
  import { isInline, type Shape } from './shape.ts';
  import type { Slot } from './slot.ts';
  import { summarise } from './summary.ts';
  import { branchOf, convert } from './values.ts';

  interface Props {
    shape: Shape;
    at: Slot;
    label: string;
    required: boolean;
    open?: boolean;
    /** Buttons of the list or record that holds it. */
    actions?: Snippet;
    /** Controls above the contents of its card. */
    children?: Snippet;
  }

  let { shape, at, label, required, open, actions: ownerActions, children }: Props = $props();

  /** A value that may be written briefly or at length, such as a viscosity or Sutherland's law. */
  const forms = $derived(shape.kind === 'union' && shape.branches.some(isInline) ? shape : undefined);
  const branch = $derived(forms && (branchOf(forms, at.value) ?? forms.branches.find(isInline)!));
  const shown = $derived(
    branch && isInline(branch) ? { ...branch, description: shape.description } : (branch ?? shape),
  );

  const numbers = $derived(shown.kind === 'row' ? shown.item : shown);
  const unit = $derived(numbers.kind === 'quantity' ? prettyUnit(unitOf(numbers.measures)) : '');

  /** What a formula or a number with a unit comes to. */
  const result = $derived.by(() => {
    const written = [at.value].flat();
    // A bare angle is in radians, which is easily forgotten.
    if (unit === 'rad' && typeof at.value === 'number' && at.value !== 0) {
      return `= ${formatNumber((at.value * 180) / Math.PI)}°. For degrees, write "${at.value} deg".`;
    }
    if (numbers.kind !== 'quantity' || !written.some((entry) => typeof entry === 'string')) return undefined;
    const values = written.map((entry) => at.project.evaluate(entry, numbers.measures));
    return values.includes(undefined) ? undefined : `= ${values.map((v) => formatNumber(v, 6)).join(', ')} ${unit}`;
  });
</script>

{#snippet buttons()}
  {#if forms}
    <MenuButton
      icon={Ellipsis}
      label="Form of {label}"
      value={branch}
      options={forms.branches.map((value) => ({
        value,
        label: value.title === label && isInline(value) ? 'Value' : branchTitle(value),
      }))}
      onchoose={(to) => to !== branch && at.set(convert(at.value, branch, to!, at.dimension))}
    />
  {/if}
  {@render ownerActions?.()}
{/snippet}

{#if isInline(shown)}
  {@const [problem] = at.problems}
  <div data-path={at.id} data-help={helpOf(shown)}>
    <Field
      label={shown.kind === 'row' && unit ? `${label} (${unit})` : label}
      description={shown.description}
      error={problem?.severity === 'error' ? sentenceOf(problem) : undefined}
      hint={problem ? sentenceOf(problem) : result}
    >
      <Control shape={shown} {at} {label} {required} />
      {@render buttons()}
    </Field>
  </div>
{:else}
  <Card title={label} summary={summarise(shown, at.value)} {at} {open}>
    {#snippet actions()}
      {@render buttons()}
      {#if !required}<IconButton icon={X} label="Remove {label}" onclick={() => at.set(undefined)} />{/if}
    {/snippet}
    {@render children?.()}
    {#if shape.description}<p class="muted">{shape.description}</p>{/if}
    <Contents shape={shown} {at} {label} />
  </Card>
{/if}

<style>
  p {
    font-size: var(--size-small);
  }
</style>
