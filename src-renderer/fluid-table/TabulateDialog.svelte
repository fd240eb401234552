<!-- Makes a table from another fluid, or lays the one shown on a new grid. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { FluidSpec } from '../../src-solver/fluids/create.ts';
  import { BUILT_IN_FLUIDS, BUILT_IN_NAMES, isBuiltIn } from '../../src-solver/fluids/library/catalogue.ts';
  import { validityOf } from '../../src-solver/fluids/range-report.ts';
  import { rangeOf, spacedAxis, type Spacing } from '../../src-solver/fluids/table/table.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import Notice from '../ui/Notice.svelte';
  import { isCancellation, messageOf } from '../ui/notifications.svelte.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import type { TableEditor } from './editor.svelte.ts';
  import type { Grid, Source } from './jobs.ts';
  import { TITLES } from './quantities.ts';
  import { runAlone } from './table-worker.ts';

  interface Props {
    editor: TableEditor;
    mode: 'tabulate' | 'resample';
    /** The case's fluid. */
    fluid?: FluidSpec;
    onclose: () => void;
  }

  let { editor, mode, fluid, onclose }: Props = $props();

  const SPACINGS: { value: Spacing; label: string }[] = [
    { value: 'linear', label: 'Even' },
    { value: 'logarithmic', label: 'Logarithmic' },
  ];
  const GRIDS = [
    { value: true, label: 'Refined to a tolerance' },
    { value: false, label: 'Fixed' },
  ];

  const [table, own] = untrack(
    () => [mode === 'resample' ? editor.table : undefined, fluid?.model === 'mixture' ? undefined : fluid] as const,
  );
  const sources = [
    ...(own ? [{ value: 'case', label: 'The fluid of this case' }] : []),
    { value: 'equilibrium', label: 'A gas in chemical equilibrium' },
    ...BUILT_IN_NAMES.map((value) => ({ value, label: BUILT_IN_FLUIDS[value].title })),
  ];
  const axes = $state(
    (['pressure', 'temperature'] as const).map((quantity, k) => {
      const given = table?.[`${quantity}s`];
      const [from, to] = given
        ? rangeOf(given)
        : [
            [1e4, 1e6],
            [250, 1000],
          ][k];
      return { quantity, from, to, count: given?.length ?? [20, 50][k], spacing: 'linear' as Spacing };
    }),
  );
  let choice = $state(sources[0].value);
  let composition = $state('N2 = 0.79, O2 = 0.21');
  let refines = $state(!table);
  let tolerance = $state(1e-4);
  let failure = $state<string>();
  let isBusy = $state(false);

  const closing = new AbortController();
  $effect(() => () => closing.abort());
  $effect(() => void (table || suggestRanges(choice)));

  async function suggestRanges(name: string): Promise<void> {
    const spec = isBuiltIn(name) ? await BUILT_IN_FLUIDS[name].load() : name === 'case' ? own : undefined;
    const valid = spec ? validityOf(spec) : { pressure: [1e3, 1e7], temperature: [300, 15000] };
    for (const axis of axes) [axis.from, axis.to] = valid[axis.quantity] ?? untrack(() => [axis.from, axis.to]);
  }

  function moles(): Record<string, number> {
    const pairs = composition.split(/[,;]/).map((part) => part.split(/[=:]/).map((word) => word.trim()));
    if (pairs.some(([, amount = '1']) => !(Number(amount) > 0)))
      throw new Error('Write the composition as in N2 = 0.79, O2 = 0.21.');
    return Object.fromEntries(pairs.map(([name, amount = '1']) => [name, Number(amount)]));
  }

  function fixedGrid(): Grid {
    const [pressures, temperatures] = axes.map(({ from, to, count, spacing }) =>
      spacedAxis([from, to], from === to ? 1 : Math.max(count, 2), spacing),
    );
    return { pressures, temperatures };
  }

  async function make(): Promise<void> {
    const [p, T] = axes;
    if (!(p.from > 0 && p.to >= p.from && T.from > 0 && T.to > T.from))
      throw new Error('Each range must start above zero, and rise.');
    const { pressures, temperatures } = fixedGrid();
    if (table) return editor.change(await runAlone(closing.signal, 'resample', table, pressures, temperatures));
    const source: Source = isBuiltIn(choice)
      ? { builtIn: choice }
      : choice === 'case'
        ? { spec: own! }
        : { moles: moles() };
    const grid = refines
      ? { pressure: [p.from, p.to] as const, temperature: [T.from, T.to] as const, tolerance }
      : { pressures, temperatures };
    editor.replace(await runAlone(closing.signal, 'tabulate', source, grid), {
      name: choice === 'case' ? own!.model : choice,
      source,
    });
  }

  function submit(): void {
    if (isBusy) return;
    [isBusy, failure] = [true, undefined];
    make().then(
      onclose,
      (error: unknown) => ([isBusy, failure] = [false, isCancellation(error) ? undefined : messageOf(error)]),
    );
  }
</script>

<Dialog title={table ? 'Resample the table' : 'Tabulate a fluid'} width={520} {onclose} onsubmit={submit}>
  {#if !table}
    <Field label="Source" hint={isBuiltIn(choice) ? BUILT_IN_FLUIDS[choice].range : undefined}>
      <Select label="Source" bind:value={choice} options={sources} />
    </Field>
    {#if choice === 'equilibrium'}
      <Field label="Composition" hint="Moles of species or elements.">
        <TextField label="Composition" bind:value={composition} />
      </Field>
    {/if}
    <Field label="Grid"><Segmented label="Grid" bind:value={refines} options={GRIDS} /></Field>
  {/if}
  {#each axes as axis (axis.quantity)}
    {@const unit = editor.unit(axis.quantity)}
    <Field label={TITLES[axis.quantity]}>
      {#each ['from', 'to'] as const as end (end)}
        <NumberField
          label="{TITLES[axis.quantity]} {end}"
          unit={unit.label}
          value={Number(unit.fromSi(axis[end]).toPrecision(10))}
          onchange={(value) => (axis[end] = unit.toSi(value))}
        />
      {/each}
    </Field>
    {#if !refines}
      <Field label={axis.quantity === 'pressure' ? 'Columns' : 'Rows'}>
        <NumberField label="Number of {axis.quantity}s" integer min={1} max={1000} bind:value={axis.count} />
        <Select label="Spacing of {axis.quantity}s" bind:value={axis.spacing} options={SPACINGS} />
      </Field>
    {/if}
  {/each}
  {#if refines}
    <Field label="Tolerance" hint="The relative error of density and enthalpy between states.">
      <NumberField label="Tolerance" min={1e-6} max={0.1} bind:value={tolerance} />
    </Field>
  {/if}
  {#if failure}<Notice tone="error">{failure}</Notice>{/if}
  {#snippet footer()}
    <Button type="button" onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={isBusy}>
      {isBusy ? 'Working…' : table ? 'Resample' : 'Tabulate'}
    </Button>
  {/snippet}
</Dialog>
