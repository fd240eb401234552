<script lang="ts">
  import type { Chart } from '../../src-solver/study/chart.ts';
  import Plot from '../plot/Plot.svelte';
  import type { Series } from '../plot/series.ts';
  import { seriesToken } from '../setup/scene.ts';
  import Panel from '../ui/Panel.svelte';

  let { chart }: { chart: Chart } = $props();

  /** A line with markers is two curves of one colour. */
  const series = $derived(
    chart.series.flatMap(({ label = '', style, points }, index): Series[] => {
      const curve = { label, x: points.map(([x]) => x), y: points.map(([, y]) => y), colour: seriesToken(index) };
      return [...(style === 'points' ? [] : [curve]), { ...curve, style: 'points' }];
    }),
  );
  const { label, categories, log } = $derived(chart.x);
  const xLabel = $derived(categories ? `${label} (${categories.map((name, i) => `${i}: ${name}`).join(', ')})` : label);
</script>

<Panel title={chart.y.label}>
  <Plot label={chart.y.label} {series} {xLabel} logX={log} wholeX={!!categories} legend={chart.series.length > 1} />
</Panel>
