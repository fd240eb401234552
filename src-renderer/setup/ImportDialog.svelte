<!-- Copies another tool's mesh into the project. The unit is asked for, since few formats record it. -->
<script lang="ts">
  import { File as FileIcon, Folder } from 'lucide';
  import type { MeshSummary } from '../../src-solver/service/preview/mesh-summary.ts';
  import { importFiles } from '../project/import-files.ts';
  import { problemsOf } from '../project/problems.ts';
  import type { Project } from '../project/project.svelte.ts';
  import { formatDiagnostic } from '../../src-solver/support/errors.ts';
  import { call } from '../service/client.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { pickFiles, type PickOptions } from '../ui/files.ts';
  import { formatCount, formatSize } from '../ui/format.ts';
  import Notice from '../ui/Notice.svelte';
  import Select from '../ui/Select.svelte';
  import { viewStateOf } from './view-state.svelte.ts';

  let { project, onclose }: { project: Project; onclose: () => void } = $props();

  const UNITS = Object.entries({
    m: 'Metres',
    cm: 'Centimetres',
    mm: 'Millimetres',
    um: 'Micrometres',
    in: 'Inches',
    ft: 'Feet',
  });
  const UNNAMED = 'unnamed';
  const controller = new AbortController();
  $effect(() => () => controller.abort());

  let read = $state.raw<{ file: string; mesh: MeshSummary }>();
  let progress = $state<string>();
  let fault = $state<string>();
  let unit = $state<string>();
  let flattens = $state(true);
  let axisymmetric = $state(false);
  let splits = $state(true);

  const metres = $derived(unit && project.evaluate(`1 ${unit}`, 'length'));
  const isFlat = $derived(read?.mesh.dimension === 2 || (read?.mesh.isOneCellThick && flattens));
  const hasUnnamed = $derived(read?.mesh.patches.some(({ name }) => name === UNNAMED));

  /** The grid among its companions, or the folder that holds them all. */
  function mainFile(files: readonly File[], names: readonly string[]): string {
    const inFolder = files[0].webkitRelativePath;
    if (inFolder) return names[0].slice(0, -inFolder.length) + inFolder.split('/')[0];
    return names.find((name) => !/\.nmf$/i.test(name)) ?? names[0];
  }

  async function choose(options: PickOptions): Promise<void> {
    const picked = await pickFiles(options);
    // Of a whole OpenFOAM case, only the mesh is wanted.
    const polyMesh = picked.filter(({ webkitRelativePath }) => /^[^/]*\/constant\/polyMesh\//.test(webkitRelativePath));
    const files = polyMesh.length > 0 ? polyMesh : picked;
    if (files.length === 0) return;
    [read, fault, progress] = [undefined, undefined, 'Copying it into the project…'];
    try {
      const file = mainFile(files, await importFiles(project.directory, 'mesh', files));
      progress = 'Reading the mesh…';
      const request = {
        project: project.directory,
        text: JSON.stringify({ mesh: { file } }),
        key: crypto.randomUUID(),
      };
      read = { file, mesh: await call('mesh.summary', request, { signal: controller.signal }) };
    } catch (error) {
      fault = problemsOf(error)
        .map((problem) => formatDiagnostic(problem.path ? { message: problem.message, hint: problem.hint } : problem))
        .join('\n');
    }
    progress = undefined;
  }

  function submit(): void {
    const { file, mesh } = read!;
    project.edit(['mesh'], {
      file,
      unit,
      dimension: mesh.isOneCellThick && flattens ? 2 : undefined,
      axisymmetric: (isFlat && axisymmetric) || undefined,
      boundaries: hasUnnamed && splits ? [{ name: 'part', from: UNNAMED, angle: '30 deg' }] : undefined,
    });
    viewStateOf(project).camera = undefined;
    project.select(['boundaries']);
    onclose();
  }
</script>

<Dialog title="Import a mesh" width={500} {onclose} onsubmit={submit}>
  <p class="muted">
    Gmsh, SU2, Plot3D (with its .nmf), CGNS, Fluent or Gambit files, or an OpenFOAM folder. The mesh is copied into the
    project.
  </p>
  <div class="choices">
    <Button icon={FileIcon} disabled={!!progress} onclick={() => choose({ multiple: true })}>Choose files…</Button>
    <Button icon={Folder} disabled={!!progress} onclick={() => choose({ folder: true })}>Choose a folder…</Button>
  </div>
  {#if progress}<Notice>{progress}</Notice>{/if}
  {#if fault}<Notice tone="error">{fault}</Notice>{/if}
  {#if read}
    {@const { mesh, file } = read}
    <Field label="File"><span class="ellipsis">{file}</span></Field>
    <Field label="Mesh">{mesh.dimension}-D, {formatCount(mesh.cells)} cells</Field>
    <Field label="Boundaries"><span class="ellipsis">{mesh.patches.map(({ name }) => name).join(', ')}</span></Field>
    <Field label="Size in the file">{formatSize(mesh.size, '')}</Field>
    <Field label="Unit of the file">
      <Select label="Unit of the file" options={UNITS.map(([value, label]) => ({ value, label }))} bind:value={unit} />
    </Field>
    <Field label="Size in metres">
      <output aria-label="Size in metres">{metres ? formatSize(mesh.size.map((side) => side * metres)) : '–'}</output>
    </Field>
    {#if mesh.isOneCellThick}<Checkbox label="It is one cell thick: run it as 2-D" bind:checked={flattens} />{/if}
    {#if isFlat}<Checkbox label="Axisymmetric about the x axis" bind:checked={axisymmetric} />{/if}
    {#if hasUnnamed}<Checkbox label="Split the unnamed faces at creases sharper than 30°" bind:checked={splits} />{/if}
  {/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!read || !unit}>Use this mesh</Button>
  {/snippet}
</Dialog>

<style>
  .choices {
    display: flex;
    gap: 8px;
    margin-bottom: 4px;
  }
  output {
    font-weight: 600;
  }
</style>
