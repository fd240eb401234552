<!-- The control of a value that fits on one line. -->
<script lang="ts">
  import { FolderOpen } from 'lucide';
  import { unitOf } from '../../src-solver/formula/units.ts';
  import { importFiles } from '../project/import-files.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import { pickFiles } from '../ui/files.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import { humanise, prettyUnit } from './labels.ts';
  import LiveInput from './LiveInput.svelte';
  import RowControl from './RowControl.svelte';
  import type { Shape, ShapeOf } from './shape.ts';
  import type { Slot } from './slot.ts';
  import { suggestionsFor } from './suggestions.ts';
  import { storedQuantity } from './values.ts';

  let { shape, at, label, required }: { shape: Shape; at: Slot; label: string; required: boolean } = $props();

  const listId = $props.id();
  const value = $derived(at.value);
  const invalid = $derived(at.problems.some(({ severity }) => severity === 'error'));
  const box = $derived({
    label,
    value,
    invalid,
    title: shape.description,
    placeholder: shape.default === undefined ? (required ? 'required' : '') : String(shape.default),
    onvalue: (next: unknown, typing: boolean) => at.set(next ?? (required ? '' : undefined), typing),
  });
  const hasOwnUnit = $derived(typeof value === 'string' && value !== '');

  async function browse({ folder, extensions }: ShapeOf<'file'>): Promise<void> {
    const files = await pickFiles({ accept: extensions.map((extension) => `.${extension}`).join() });
    if (files.length > 0) at.set((await importFiles(at.project.directory, folder, files))[0]);
  }
</script>

{#if shape.kind === 'row'}
  <RowControl {shape} {at} {label} {required} />
{:else if shape.kind === 'flag' && (required || shape.default !== undefined)}
  <Checkbox {label} hideLabel checked={(value ?? shape.default) === true} onchange={(checked) => at.set(checked)} />
{:else if shape.kind === 'flag'}
  {@const options = [
    { value: undefined, label: 'Auto' },
    { value: true, label: 'On' },
    { value: false, label: 'Off' },
  ]}
  <Segmented {label} {value} {options} onchange={(next) => at.set(next)} />
{:else if shape.kind === 'choice'}
  {@const unset = required || shape.default !== undefined ? [] : [{ value: undefined, label: 'Not set' }]}
  <Select
    {label}
    title={shape.description}
    aria-invalid={invalid}
    value={value ?? shape.default}
    options={[...unset, ...shape.values.map((value) => ({ value, label: humanise(value) }))]}
    onchange={(next) => at.set(next)}
  />
{:else if shape.kind === 'file'}
  <LiveInput {...box} />
  <IconButton icon={FolderOpen} label="Choose a file for {label}" onclick={() => browse(shape)} />
{:else}
  {@const suggestions = suggestionsFor(shape, at)}
  <LiveInput
    {...box}
    parse={shape.kind === 'quantity' ? storedQuantity : undefined}
    unit={shape.kind === 'quantity' && !hasOwnUnit ? prettyUnit(unitOf(shape.measures)) : ''}
    list={suggestions.length > 0 ? listId : undefined}
  />
  {#if suggestions.length > 0}
    <datalist id={listId}>
      {#each suggestions as name (name)}<option value={name}></option>{/each}
    </datalist>
  {/if}
{/if}
