<script lang="ts">
  import { Grid2x2Check, Plus, X } from 'lucide';
  import { childOf } from '../forms/values.ts';
  import { importFiles } from '../project/import-files.ts';
  import type { Project } from '../project/project.svelte.ts';
  import { call } from '../service/client.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import { pickFiles } from '../ui/files.ts';
  import { formatCount } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SidePane from '../ui/SidePane.svelte';
  import { followStudies } from './studies.svelte.ts';
  import StudyButton from './StudyButton.svelte';
  import StudyResults from './StudyResults.svelte';

  let { project }: { project: Project } = $props();

  const studies = followStudies(() => project);
  let levels = $state(3);
  let ratio = $state(2);

  /** An imported mesh cannot be refined here, so the user brings the others. */
  const ownFile = $derived(childOf(project.chosen.mesh, 'file') as string | undefined);
  const earlier = $derived(
    studies.value?.grid?.points.flatMap(({ settings }) => settings['mesh.file'] ?? []).map(String),
  );
  let chosen = $state.raw<readonly string[]>();
  const files = $derived(chosen ?? (earlier?.length ? earlier : ownFile ? [ownFile] : []));

  const { mesh } = $derived(project.checks);
  /** The case's own mesh is the finest but one. */
  const cells = $derived(
    mesh &&
      Array.from({ length: levels }, (_, k) => Math.round(mesh.cells * ratio ** (mesh.dimension * (k + 2 - levels)))),
  );

  async function addFiles(): Promise<void> {
    const picked = await pickFiles({ multiple: true });
    const names = picked.length > 0 ? await importFiles(project.directory, 'mesh', picked) : [];
    chosen = [...files, ...names.filter((name) => !/\.nmf$/i.test(name))];
  }
</script>

<SidePane title="Grid study">
  <div class="form">
    <p class="muted">
      Solves the case on ever finer meshes. Each output gets its observed order, its value extrapolated to zero cell
      size, and an error bar.
    </p>
    {#if ownFile}
      <p class="muted">Give three or more versions of the mesh, with the same unit and boundaries.</p>
      {#each files as file (file)}
        <div class="file">
          <span class="ellipsis">{file}</span>
          <IconButton
            icon={X}
            label="Leave out {file}"
            onclick={() => (chosen = files.filter((other) => other !== file))}
          />
        </div>
      {/each}
      <Button icon={Plus} onclick={addFiles}>Add meshes…</Button>
    {:else}
      <Field label="Meshes"><NumberField label="Meshes" integer min={3} max={8} bind:value={levels} /></Field>
      <Field label="Size ratio" description="Between the cell sizes of successive meshes.">
        <NumberField label="Size ratio" min={1.1} max={4} bind:value={ratio} />
      </Field>
      {#if cells}<p class="muted">About {cells.map(formatCount).join(', ')} cells.</p>{/if}
    {/if}
    <StudyButton
      {project}
      label="Run the study"
      disabled={!!ownFile && files.length < 3}
      start={(common, onProgress) =>
        call(
          'solver.studyGrid',
          { ...common, ...(ownFile ? { files: [...files] } : { levels, ratio }) },
          { onProgress },
        )}
    />
  </div>
</SidePane>
<StudyResults
  {project}
  study={studies.value?.grid}
  empty={{
    icon: Grid2x2Check,
    title: 'No grid study yet',
    text: 'It tells how far each output is from its value on an infinitely fine mesh.',
  }}
/>

<style>
  .form {
    display: flex;
    flex-direction: column;
    gap: 8px;
    padding: 12px 14px;
  }
  .file {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
</style>
