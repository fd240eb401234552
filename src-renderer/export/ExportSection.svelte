<script lang="ts">
  import { Download } from 'lucide';
  import type { ExportFormat } from '../../src-solver/formats/export-formats.ts';
  import { nameOf } from '../project/project.svelte.ts';
  import { call } from '../service/client.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import { saveFile } from '../ui/files.ts';
  import { notify, reportError } from '../ui/notifications.svelte.ts';
  import Section from '../ui/Section.svelte';
  import Select from '../ui/Select.svelte';

  /** The state that is shown. */
  let { source }: { source: { project: string; run: string; frame?: number } } = $props();

  const FORMATS: { value: ExportFormat; label: string }[] = [
    { value: 'vtu', label: 'VTK (ParaView)' },
    { value: 'tecplot', label: 'Tecplot' },
    { value: 'csv', label: 'CSV' },
    { value: 'cgns', label: 'CGNS' },
  ];

  let format = $state<ExportFormat>('vtu');

  async function save(): Promise<void> {
    const { project, run, frame } = source;
    const file = await call('exports.fields', { project, run, frame, format }, { task: 'Exporting the fields' });
    if (file.chunks)
      saveFile(`${nameOf(project)}-${run}-${file.name}`, new Blob(file.chunks as (string | Uint8Array<ArrayBuffer>)[]));
    else notify(`The fields are in ${file.path}.`, 'success');
  }
</script>

<Section title="Export" open={false}>
  <Field label="Format"><Select label="File format" options={FORMATS} bind:value={format} /></Field>
  <Button icon={Download} onclick={() => save().catch(reportError)}>Save the fields…</Button>
</Section>
