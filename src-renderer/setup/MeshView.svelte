<!-- The mesh as the case now describes it. A click on a boundary or block leads to its form. -->
<script lang="ts">
  import { Grid3x3, Import, Tag } from 'lucide';
  import { QUALITY_MEASURES, type QualityMeasure } from '../../src-solver/mesh/quality.ts';
  import type { Hit } from '../../src-solver/post/scene/pick.ts';
  import type { ResultOf } from '../../src-solver/service/methods.ts';
  import { childOf } from '../forms/values.ts';
  import type { Project } from '../project/project.svelte.ts';
  import { call } from '../service/client.ts';
  import { Latest } from '../service/latest.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import Toolbar from '../ui/Toolbar.svelte';
  import Viewport from '../viewport/Viewport.svelte';
  import { meshScene, PATCH_PREFIX, subjectOf } from './mesh-scene.ts';
  import { blockOf } from './scene.ts';
  import { viewStateOf } from './view-state.svelte.ts';

  let { project }: { project: Project } = $props();

  const view = $derived(viewStateOf(project));
  const { mesh, meshFailed } = $derived(project.checks);
  const measures = Object.entries(QUALITY_MEASURES).map(([key, { title }]) => ({
    value: key as QualityMeasure,
    label: title,
  }));
  const colourings = $derived([
    { value: 'boundaries' as const, label: 'Boundaries' },
    { value: 'blocks' as const, label: 'Blocks', disabled: !mesh?.blocks.length },
    { value: 'quality' as const, label: 'Quality' },
  ]);

  const measured = new Latest<ResultOf<'mesh.quality'> & { key: string; measure: string }>();
  $effect(() => {
    if (view.colouring !== 'quality' || !mesh) return;
    const params = { ...mesh.request, measure: view.measure };
    return measured.start(async (signal) => ({ ...params, ...(await call('mesh.quality', params, { signal })) }));
  });
  const quality = $derived(
    measured.value?.key === mesh?.request.key && measured.value?.measure === view.measure ? measured.value : undefined,
  );

  let hoveredPatch = $state<string>();
  const selectedPatch = $derived(
    project.place[0] === 'boundaries' ? String(project.place[1] ?? mesh?.patches[0]?.name) : undefined,
  );
  const selectedBlock = $derived(project.place[1] === 'blocks' ? String(project.place[2]) : undefined);
  const scene = $derived(
    mesh && meshScene({ project, mesh, view, quality, selectedPatch, selectedBlock, hoveredPatch }),
  );

  const patchAt = (hit: Hit | undefined): string | undefined =>
    hit?.layer.startsWith(PATCH_PREFIX) ? hit.layer.slice(PATCH_PREFIX.length) : undefined;

  /** The block that was hit, if the case has a form for it. */
  function blockAt(hit: Hit): string | undefined {
    const shape = mesh!.patches.find(({ name }) => name === patchAt(hit))?.shape ?? mesh!.interior;
    const name = shape && mesh!.blocks[blockOf(mesh!.blocks, shape.cells[hit.cell])]?.name;
    return name && childOf(childOf(project.data.mesh, 'blocks'), name) ? name : undefined;
  }

  function pick(hit: Hit | undefined): void {
    const [patch, block] = [patchAt(hit), hit && blockAt(hit)];
    if (block && (view.colouring === 'blocks' || (!patch && project.place[0] === 'mesh'))) {
      view.colouring = 'blocks';
      project.reveal(['mesh', 'blocks', block]);
    } else if (patch !== undefined) project.select(['boundaries', patch]);
  }
</script>

<div class="view" class:pointing={hoveredPatch !== undefined}>
  {#if mesh && scene}
    <Toolbar label="Mesh view">
      <Segmented label="Colour by" options={colourings} bind:value={view.colouring} />
      {#if view.colouring === 'quality'}<Select
          label="Quality measure"
          options={measures}
          bind:value={view.measure}
        />{/if}
      {#snippet end()}
        <IconButton
          icon={Grid3x3}
          label="Mesh lines"
          pressed={view.showsEdges}
          onclick={() => (view.showsEdges = !view.showsEdges)}
        />
        <IconButton
          icon={Tag}
          label="Names"
          pressed={view.showsLabels}
          onclick={() => (view.showsLabels = !view.showsLabels)}
        />
      {/snippet}
    </Toolbar>
    <Viewport
      label="Mesh"
      {...scene}
      dimension={mesh.dimension}
      subject={subjectOf(project, mesh)}
      bind:camera={view.camera}
      onpick={pick}
      onhover={(hit) => (hoveredPatch = patchAt(hit))}
    >
      {#if meshFailed}
        <div class="stale"><Notice tone="warning">This is the last mesh that could be built.</Notice></div>
      {/if}
    </Viewport>
  {:else if project.checks.isBusy && project.data.mesh}
    <EmptyState icon={Grid3x3} title="Building the mesh…" />
  {:else}
    <EmptyState icon={Grid3x3} title="No mesh yet" text="It appears here as you describe it.">
      {#if project.place[0] !== 'mesh'}<Button onclick={() => project.reveal(['mesh'])}>Describe a mesh</Button>{/if}
      <Button icon={Import} onclick={() => (view.isImporting = true)}>Import a mesh…</Button>
    </EmptyState>
  {/if}
</div>

<style>
  .view {
    display: flex;
    flex-direction: column;
    background: var(--bg-view);
  }
  .pointing {
    cursor: pointer;
  }
  .stale {
    position: absolute;
    top: 8px;
    left: 8px;
  }
</style>
