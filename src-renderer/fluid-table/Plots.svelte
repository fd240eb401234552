<!-- The isobar and isotherm through the selected cell, and the whole table as a map. -->
<script lang="ts">
  import type { PropertyTable } from '../../src-solver/fluids/table/table.ts';
  import Plot from '../plot/Plot.svelte';
  import type { Series } from '../plot/series.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import { formatNumber } from '../ui/format.ts';
  import Select from '../ui/Select.svelte';
  import { isSameGrid, type Analysis } from './analysis.svelte.ts';
  import type { TableEditor } from './editor.svelte.ts';
  import { scaleOver, type States } from './heat-map.ts';
  import HeatMap from './HeatMap.svelte';
  import { axisLabel, PLOTTED, TITLES } from './quantities.ts';

  interface Props {
    editor: TableEditor;
    table: PropertyTable;
    analysis: Analysis;
    run?: { id: string; states: States };
  }

  let { editor, table, analysis, run }: Props = $props();

  /** More nodes than this would hide the curve. */
  const MOST_POINTS = 80;

  let showsRun = $state(true);

  const field = $derived(
    analysis.field.value && isSameGrid(analysis.field.value.table, table) ? analysis.field.value : undefined,
  );
  const curves = $derived(analysis.curves.value);

  const lines = $derived([
    {
      name: 'isobar',
      title: 'Isobar',
      along: 'temperature',
      axis: table.temperatures,
      held: 'pressure',
      at: table.pressures[editor.cursor.column],
      index: 'row',
    },
    {
      name: 'isotherm',
      title: 'Isotherm',
      along: 'pressure',
      axis: table.pressures,
      held: 'temperature',
      at: table.temperatures[editor.cursor.row],
      index: 'column',
    },
  ] as const);

  function seriesOf({ name, along, axis, index }: (typeof lines)[number]): Series[] {
    if (!curves) return [];
    const [x, y] = [editor.unit(along).fromSi, editor.unit(curves.quantity).fromSi];
    const nodes = Array.from(axis, (_, k) => editor.nodeAt({ ...editor.cursor, [index]: k }));
    const points = (label: string, colour: string, isShown: (node: number) => boolean): Series => {
      const shown = field?.quantity === curves.quantity ? [...nodes.keys()].filter((k) => isShown(nodes[k])) : [];
      return {
        label,
        colour,
        style: 'points',
        x: shown.map((k) => x(axis[k])),
        y: shown.map((k) => y(field!.values[nodes[k]])),
      };
    };
    const flagged = new Set(
      analysis.findings.filter(({ column }) => column === curves.quantity).map(({ node }) => node),
    );
    return [
      { label: 'Interpolant', colour: '--series-1', x: curves[name].x.map(x), y: curves[name].y.map(y) },
      points('Table', '--series-1', () => axis.length <= MOST_POINTS),
      points('Selected', '--text', (node) => node === editor.nodeAt(editor.cursor)),
      points('Flagged', '--error', (node) => flagged.has(node)),
    ].filter((series) => series.x.length > 0);
  }
</script>

<section aria-label="Plots">
  {#each lines as line (line.name)}
    {@const held = editor.unit(line.held)}
    <div class="plot">
      <header>
        <h3 class="ellipsis">
          {line.title} <span class="muted">at {formatNumber(held.fromSi(line.at))} {held.label}</span>
        </h3>
        {#if line.name === 'isobar'}
          <span class="choice">
            <Select
              label="Plotted quantity"
              bind:value={editor.plotted}
              options={PLOTTED.map((value) => ({ value, label: TITLES[value] }))}
            />
          </span>
        {/if}
      </header>
      <div>
        {#if line.axis.length === 1}
          <p class="muted">The table has one pressure.</p>
        {:else if curves}
          <Plot
            label={line.title}
            series={seriesOf(line)}
            xLabel={axisLabel(line.along, editor.unit(line.along))}
            yLabel={axisLabel(curves.quantity, editor.unit(curves.quantity))}
            logX={line.along === 'pressure' && scaleOver(line.axis).log}
            logY={scaleOver(curves[line.name].y).log}
            legend={false}
          />
        {/if}
      </div>
    </div>
  {/each}
  <div class="plot">
    <header>
      <h3>Map</h3>
      {#if run}<Checkbox label="States of run {run.id}" bind:checked={showsRun} />{/if}
    </header>
    <div>
      {#if field}
        <HeatMap
          {editor}
          {table}
          values={field.values}
          unit={editor.unit(field.quantity)}
          findings={analysis.findings}
          states={showsRun ? run?.states : undefined}
        />
      {/if}
    </div>
  </div>
</section>

<style>
  section {
    display: grid;
    flex: 0 0 clamp(200px, 38%, 420px);
    grid-template: minmax(0, 1fr) / repeat(3, minmax(0, 1fr));
    border-top: 1px solid var(--border);
  }
  .plot {
    display: grid;
    grid-template: 36px minmax(0, 1fr) / minmax(0, 1fr);
  }
  .plot + .plot {
    border-left: 1px solid var(--border);
  }
  header {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    padding: 0 10px 0 14px;
  }
  h3 span {
    font-weight: 400;
  }
  .choice {
    flex: 0 0 128px;
  }
  header + div {
    position: relative;
    display: flex;
  }
  p {
    margin: auto;
  }
</style>
