<script lang="ts">
  import type { PatchSummary } from '../../src-solver/service/preview/mesh-summary.ts';
  import { freeName } from '../forms/values.ts';
  import type { Project } from '../project/project.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { addMeshEdit } from './boundary-edits.ts';

  let { project, patch, onclose }: { project: Project; patch: PatchSummary; onclose: () => void } = $props();

  const WAYS = [
    { value: 'angle', label: 'At creases' },
    { value: 'range', label: 'By index range' },
    { value: 'where', label: 'By condition' },
  ];

  const { blocks, patches, dimension } = $derived(project.checks.mesh!);
  let way = $state('angle');
  let angle = $state(30);
  let where = $state('');
  let name = $derived(
    freeName(
      `${patch.name}_part`,
      patches.map((other) => other.name),
    ),
  );
  let block = $derived(blocks[0]);
  /** First and last, by `i`, `j`, `k` or `faces`. What is not given spans the whole. */
  let ranges = $state<Record<string, (number | undefined)[]>>({ i: [], j: [], k: [], faces: [] });

  const lasts = $derived<[key: string, last: number][]>(
    block ? block.cells.slice(0, dimension).map((cells, axis) => ['ijk'[axis], cells + 1]) : [['faces', patch.faces]],
  );

  function submit(): void {
    const from = patch.name;
    const given = lasts.filter(([key]) => ranges[key].some(Boolean));
    const spans = Object.fromEntries(given.map(([key, last]) => [key, [ranges[key][0] ?? 1, ranges[key][1] ?? last]]));
    if (way === 'angle') addMeshEdit(project, { name: from, from, angle: `${angle} deg` });
    else addMeshEdit(project, { name, from, ...(way === 'where' ? { where } : { block: block?.name, ...spans }) });
    project.select(['boundaries', way === 'angle' ? `${from}_1` : name]);
    onclose();
  }
</script>

<Dialog title="Split {patch.name}" {onclose} onsubmit={submit}>
  <Segmented label="Split" options={WAYS} bind:value={way} />
  {#if way === 'angle'}
    <Field label="Sharper than" hint="Then click each part in the view to name it and give it a condition.">
      <NumberField label="Sharper than" unit="°" min={0.01} max={180} bind:value={angle} />
    </Field>
  {:else}
    <Field label="Name of the part"><TextField label="Name of the part" bind:value={name} /></Field>
  {/if}
  {#if way === 'where'}
    <Field label="Where" hint="Of a face's centre x, y, z in metres, and its outward normal nx, ny, nz.">
      <TextField label="Where" placeholder="x < 0 and ny < -0.9" bind:value={where} />
    </Field>
  {:else if way === 'range'}
    {#if blocks.length > 1}
      <Field label="Block">
        <Select label="Block" options={blocks.map((value) => ({ value, label: value.name }))} bind:value={block} />
      </Field>
    {/if}
    {#each lasts as [key, last] (key)}
      {@const label = block ? `Nodes along ${key}` : 'Faces'}
      <Field {label}>
        {#each ['first', 'last'] as end, index (end)}
          <NumberField
            label="{label}, {end}"
            integer
            min={1}
            max={last}
            placeholder={String(index === 0 ? 1 : last)}
            bind:value={ranges[key][index]}
            onclear={() => (ranges[key][index] = undefined)}
          />
        {/each}
      </Field>
    {/each}
  {/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={way !== 'angle' && (!name || (way === 'where' && !where))}>
      Split
    </Button>
  {/snippet}
</Dialog>
