<script lang="ts">
  import { FilePlus } from 'lucide';
  import type { Overview } from '../../src-solver/post/scene/overview.ts';
  import { ABSCISSAE, type PlotView } from '../../src-solver/post/scene/view.ts';
  import { call } from '../service/client.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Field from '../ui/Field.svelte';
  import { pickFiles } from '../ui/files.ts';
  import { reportError } from '../ui/notifications.svelte.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import BoundaryChoice from './BoundaryChoice.svelte';
  import FieldPicker from './FieldPicker.svelte';
  import PlaneFields from './PlaneFields.svelte';
  import PointField from './PointField.svelte';
  import ReferenceSettings from './ReferenceSettings.svelte';

  let {
    plot = $bindable(),
    overview,
    outputs,
  }: { plot: PlotView; overview: Overview; outputs: readonly string[] } = $props();

  const curve = $derived(plot.curve);
  const optionsOf = <Name extends string>(names: readonly Name[]) =>
    names.map((name) => ({ value: name, label: name }));

  async function addReferences(): Promise<void> {
    for (const file of await pickFiles({ accept: '.csv,.tsv,.txt,.dat', multiple: true })) {
      const table = await call('results.reference', {
        name: file.name,
        bytes: new Uint8Array(await file.arrayBuffer()),
      });
      const numeric = table.columns
        .map((_, column) => column)
        .filter((column) => typeof table.rows[0][column] === 'number');
      // Columns that group the rows come first in most tables, and repeat themselves.
      const varied = numeric.filter((column) => table.rows[1]?.[column] !== table.rows[0][column]);
      const [x, y] = varied.length >= 2 ? varied : numeric;
      plot.references.push({ ...table, name: file.name.replace(/\.\w+$/, ''), x, y, factors: [1, 1], only: [] });
    }
  }
</script>

{#if 'field' in curve}
  <FieldPicker
    label="Plotted field"
    {overview}
    inVolume={curve.kind === 'line'}
    value={curve.field}
    onchange={(to) => (curve.field = to)}
  />
  {#if curve.kind === 'line'}
    <PointField label="From" dimension={overview.dimension} bind:value={curve.line[0]} />
    <PointField label="To" dimension={overview.dimension} bind:value={curve.line[1]} />
  {:else}
    <BoundaryChoice
      names={overview.boundaries.map(({ name }) => name)}
      chosen={curve.boundaries}
      onchange={(to) => (curve.boundaries = to)}
    />
    {#if overview.dimension === 3}<PlaneFields bind:plane={curve.plane} bounds={overview.subject} />{/if}
  {/if}
  <Field label="Against">
    <Select label="Against" options={optionsOf(ABSCISSAE.slice(0, overview.dimension + 1))} bind:value={plot.against} />
  </Field>
{:else}
  <Field label="Output"><Select label="Output" options={optionsOf(outputs)} bind:value={curve.output} /></Field>
  {#if curve.kind === 'spectrum'}
    <Field label="From">
      <NumberField
        label="Start of the spectrum"
        unit="s"
        placeholder="Halfway"
        value={curve.from}
        onchange={(to) => (curve.from = to)}
        onclear={() => (curve.from = undefined)}
      />
    </Field>
  {/if}
{/if}
<div class="flags">
  <Checkbox label="Swap axes" bind:checked={plot.swapped} />
  <Checkbox label="Log x" bind:checked={plot.logX} />
  <Checkbox label="Log y" bind:checked={plot.logY} />
</div>
{#each plot.references as reference, index (reference)}
  <ReferenceSettings bind:reference={plot.references[index]} onremove={() => plot.references.splice(index, 1)} />
{/each}
<Button icon={FilePlus} onclick={() => addReferences().catch(reportError)}>Lay reference data over…</Button>

<style>
  .flags {
    display: flex;
    flex-wrap: wrap;
    gap: 0 12px;
  }
</style>
