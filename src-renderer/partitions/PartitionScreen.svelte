<!-- The mesh's blocks, and the partitions that the solver makes of them for a given number of workers. -->
<script lang="ts">
  import { Boxes } from 'lucide';
  import { untrack } from 'svelte';
  import type { Project } from '../project/project.svelte.ts';
  import { call } from '../service/client.ts';
  import { Latest } from '../service/latest.svelte.ts';
  import { seriesToken } from '../setup/scene.ts';
  import { workbench } from '../shell/workbench.svelte.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Field from '../ui/Field.svelte';
  import { formatCount } from '../ui/format.ts';
  import { messageOf } from '../ui/notifications.svelte.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';
  import SidePane from '../ui/SidePane.svelte';
  import Slider from '../ui/Slider.svelte';
  import Viewport from '../viewport/Viewport.svelte';
  import { partitionScene, type Cut, type PartitionLook } from './partition-scene.ts';

  let { project }: { project: Project } = $props();

  const MOST_WORKERS = 256;
  const SLIDER_WORKERS = 24;

  const { mesh } = $derived(project.checks);
  let workers = $state(untrack(() => project.solving.threads) || (workbench.host?.cores ?? 1));
  const look = $state<PartitionLook>({
    colouring: 'partition',
    explode: 0,
    edges: false,
    interfaces: true,
    halos: false,
    axes: false,
  });
  const byBlock = $derived(look.colouring === 'block');

  const latest = new Latest<Cut & { key: string; workers: number }>();
  $effect(() => {
    if (!mesh) return;
    const params = { ...mesh.request, text: project.history.text, workers, byBlock };
    look.selected = undefined;
    return latest.start(
      async (signal) => ({ ...params, ...(await call('mesh.pieces', params, { signal, task: 'Partitioning' })) }),
      100,
    );
  });
  const cut = $derived(latest.value?.key === mesh?.request.key ? latest.value : undefined);
  const scene = $derived(cut && mesh && partitionScene(cut, mesh.blocks, look));

  const colourings = $derived([
    { value: 'partition' as const, label: 'Partition' },
    { value: 'block' as const, label: 'Block', disabled: !mesh?.blocks.length },
    { value: 'tile' as const, label: 'Tile' },
    { value: 'red-black' as const, label: 'Red-black colour' },
  ]);
  const shortfall = $derived(
    cut && cut.partitionCount < cut.workers
      ? `The solver would use ${cut.partitionCount}, since this mesh has ${cut.tileCount} ${cut.tileCount === 1 ? 'tile' : 'tiles'} to share out evenly.`
      : undefined,
  );

  const select = (piece?: number): unknown => (look.selected = piece === look.selected ? undefined : piece);
</script>

<SidePane title="Blocks and partitions" width={360}>
  <div class="form">
    <Field label="Workers" description="Threads, or MPI ranks." hint={shortfall}>
      <Slider
        label="Workers, by slider"
        min={1}
        max={Math.max(SLIDER_WORKERS, workers)}
        step={1}
        bind:value={workers}
      />
      <span class="count"><NumberField label="Workers" integer min={1} max={MOST_WORKERS} bind:value={workers} /></span>
    </Field>
    <Field label="Colour by"><Select label="Colour by" options={colourings} bind:value={look.colouring} /></Field>
    <Field label="Explode"><Slider label="Explode" bind:value={look.explode} /></Field>
    <Field label="Show">
      <div class="switches">
        <Checkbox label="Interfaces" bind:checked={look.interfaces} />
        <Checkbox label="Halo cells" bind:checked={look.halos} />
        <Checkbox label="Mesh lines" bind:checked={look.edges} />
        <Checkbox label="i, j, k axes" disabled={!mesh?.blocks.length} bind:checked={look.axes} />
      </div>
    </Field>
  </div>
  {#if cut && mesh}
    <Section title={cut.byBlock ? 'Blocks' : 'Partitions'}>
      <table class="data-table" aria-label={cut.byBlock ? 'Blocks' : 'Partitions'}>
        <thead>
          <tr>
            <td></td>
            <th class="number">Cells</th>
            {#if cut.byBlock}
              <th class="number">i × j{mesh.dimension === 3 ? ' × k' : ''}</th>
            {:else}
              <th class="number" title="Its cells over an even share">Load</th>
              <th class="number" title="The cells that it receives at each exchange">Halo</th>
            {/if}
            <th class="number">Neighbours</th>
          </tr>
        </thead>
        <tbody>
          {#each cut.pieces as { cells, haloCells, neighbours }, index (index)}
            <tr class:selected={look.selected === index}>
              <th scope="row">
                <button aria-pressed={look.selected === index} onclick={() => select(index)}>
                  <span style:background="var({seriesToken(index)})"></span>
                  {cut.byBlock ? mesh.blocks[index].name : index + 1}
                </button>
              </th>
              <td class="number">{formatCount(cells)}</td>
              {#if cut.byBlock}
                <td class="number">{mesh.blocks[index].cells.slice(0, mesh.dimension).join(' × ')}</td>
              {:else}
                <td class="number">{((100 * cells * cut.pieces.length) / mesh.cells).toFixed(1)} %</td>
                <td class="number">{formatCount(haloCells)}</td>
              {/if}
              <td class="number">{neighbours}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Section>
  {/if}
</SidePane>

{#if scene && mesh}
  <Viewport
    label="Partitions"
    {...scene}
    dimension={mesh.dimension}
    onpick={(hit) => select(hit && Number(hit.layer))}
  />
{:else if latest.isBusy || project.checks.isBusy}
  <EmptyState icon={Boxes} title="Partitioning…" />
{:else}
  <EmptyState
    icon={Boxes}
    title="Nothing to show"
    text={latest.error ? messageOf(latest.error) : 'The case needs a mesh first.'}
  />
{/if}

<style>
  .form {
    --label-width: 76px;
    display: grid;
    gap: 6px;
    padding: 12px 14px;
    border-bottom: 1px solid var(--border);
  }
  .count {
    display: flex;
    flex: 0 0 52px;
    margin-left: 4px;
  }
  .switches {
    display: grid;
    flex: 1;
    grid-template-columns: 1fr 1fr;
  }
  .selected {
    background: var(--bg-selected);
  }
  button {
    display: flex;
    align-items: center;
    gap: 7px;
    width: 100%;
  }
  button span {
    flex: none;
    width: 10px;
    height: 10px;
    border-radius: 3px;
  }
</style>
