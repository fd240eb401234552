<script lang="ts">
  import { Plus } from 'lucide';
  import type { Overview } from '../../src-solver/post/scene/overview.ts';
  import type { CurveSpec, PlotView, View } from '../../src-solver/post/scene/view.ts';
  import MenuButton from '../ui/MenuButton.svelte';
  import Section from '../ui/Section.svelte';
  import { PLOT_KINDS, plotTitle } from './kinds.ts';
  import { newPlot } from './plots.ts';
  import PlotSettings from './PlotSettings.svelte';
  import Row from './Row.svelte';

  interface Props {
    view: View;
    /** The index of the plot in the dock. */
    shown: number;
    overview: Overview;
    /** Those with a history in time. */
    outputs: readonly string[];
  }

  let { view = $bindable(), shown = $bindable(), overview, outputs }: Props = $props();

  let opened = $state.raw<PlotView>();
  const kinds = $derived(
    Object.entries(PLOT_KINDS)
      .filter(([, { needsTime }]) => !needsTime || outputs.length > 0)
      .map(([kind, { label }]) => ({ value: kind as CurveSpec['kind'], label })),
  );

  function toggle(index: number): void {
    opened = opened === view.plots[index] ? undefined : view.plots[index];
    shown = index;
  }

  const add = (kind: CurveSpec['kind']): void =>
    toggle(view.plots.push(newPlot(kind, overview, view.field, outputs[0])) - 1);
</script>

<Section title="Plots">
  {#snippet actions()}<MenuButton icon={Plus} label="Add plot" showLabel options={kinds} onchoose={add} />{/snippet}
  {#each view.plots as plot, index (plot)}
    <Row
      title={plotTitle(plot.curve)}
      icon={PLOT_KINDS[plot.curve.kind].icon}
      isOpen={opened === plot}
      ontoggle={() => toggle(index)}
      onremove={() => view.plots.splice(index, 1)}
    >
      <PlotSettings bind:plot={view.plots[index]} {overview} {outputs} />
    </Row>
  {:else}
    <p class="muted">Plot a field along a line or a boundary, beside your own data.</p>
  {/each}
</Section>
