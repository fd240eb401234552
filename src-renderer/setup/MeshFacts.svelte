<script lang="ts">
  import { Crosshair } from 'lucide';
  import { QUALITY_MEASURES, type QualityMeasure } from '../../src-solver/mesh/quality.ts';
  import { ORIENTATIONS } from '../../src-solver/post/scene/camera.ts';
  import type { MeshSummary } from '../../src-solver/service/preview/mesh-summary.ts';
  import Figures from '../ui/Figures.svelte';
  import { formatCount, formatNumber, formatSize } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Section from '../ui/Section.svelte';
  import type { MeshViewState } from './view-state.svelte.ts';

  let { mesh, view }: { mesh: MeshSummary; view: MeshViewState } = $props();

  /** How many times the worst cell's size the view then spans. */
  const SURROUNDINGS = 14;
  /** Round-off would otherwise show on a perfect mesh. */
  const show = (value: number): string => formatNumber(Number(value.toFixed(3)), 3);

  function showWorst(measure: QualityMeasure): void {
    const { position, extent } = mesh.quality[measure];
    const { right, up } = view.camera ?? ORIENTATIONS[mesh.dimension === 2 ? 'z' : 'oblique'];
    Object.assign(view, { colouring: 'quality', measure, showsWorst: true });
    view.camera = { right, up, centre: position, height: SURROUNDINGS * extent };
  }
</script>

<div class="facts">
  <Section title="Size and quality">
    <Figures
      figures={[
        ['Cells', formatCount(mesh.cells)],
        ['Blocks', mesh.blocks.length > 0 && String(mesh.blocks.length)],
        ['Size', formatSize(mesh.size)],
      ]}
    />
    <table class="data-table">
      <thead>
        <tr><th>Measure</th><th class="number">Mean</th><th class="number">Worst</th><td></td></tr>
      </thead>
      <tbody>
        {#each Object.keys(QUALITY_MEASURES) as QualityMeasure[] as measure (measure)}
          {@const { title, unit, limit } = QUALITY_MEASURES[measure]}
          {@const { mean, worst } = mesh.quality[measure]}
          <tr>
            <th scope="row">{title}</th>
            <td class="number">{show(mean)}{unit}</td>
            <td class="number" class:poor={worst > limit}>{show(worst)}{unit}</td>
            <td class="jump">
              <IconButton
                icon={Crosshair}
                label="Go to the worst {title.toLowerCase()}"
                onclick={() => showWorst(measure)}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
    {#if view.colouring === 'quality' && view.showsWorst}
      <p class="muted">The worst is {mesh.quality[view.measure].description}.</p>
    {/if}
  </Section>
</div>

<style>
  .facts {
    border-top: 1px solid var(--border);
  }
  .data-table th:first-child {
    padding-left: 0;
  }
  .data-table .jump {
    width: var(--control-height);
    padding: 0;
    line-height: 0;
  }
  .poor {
    color: var(--warning);
    font-weight: 600;
  }
</style>
