<script lang="ts">
  import { Download } from 'lucide';
  import type { ExportFormat } from '../../src-solver/formats/export-formats.ts';
  import { toCsv } from '../../src-solver/support/csv.ts';
  import type { Project } from '../project/project.svelte.ts';
  import type { RunListing, RunProgress } from '../project/runs.svelte.ts';
  import { call } from '../service/client.ts';
  import { saveFile } from '../ui/files.ts';
  import MenuButton from '../ui/MenuButton.svelte';
  import { notify, reportError } from '../ui/notifications.svelte.ts';

  let { project, run, progress }: { project: Project; run: RunListing; progress?: RunProgress } = $props();

  const FORMATS: Record<ExportFormat, string> = {
    vtu: 'Fields for ParaView (.vtu)',
    tecplot: 'Fields for Tecplot (.dat)',
    cgns: 'Fields as CGNS',
    csv: 'Fields as CSV',
  };

  function saveHistory({ columns }: RunProgress): void {
    const values = Object.values(columns);
    const rows = Array.from(values[0] ?? [], (_, row) => values.map((column) => column[row]));
    saveFile(`history-${run.id}.csv`, toCsv([Object.keys(columns), ...rows]), 'text/csv');
  }

  function writeFields(format: ExportFormat): void {
    call('report.export', { project: project.directory, run: run.id, format }, { task: 'Exporting' }).then(
      (file) => notify(`Wrote ${file}`, 'success'),
      reportError,
    );
  }

  const options = $derived([
    ...(progress ? [{ label: 'History as CSV', value: () => saveHistory(progress) }] : []),
    ...Object.entries(run.fieldsSaved ? FORMATS : {}).map(([format, label]) => ({
      label: String(label),
      value: () => writeFields(format as ExportFormat),
    })),
  ]);
</script>

<MenuButton icon={Download} label="Export" showLabel {options} onchoose={(action) => action()} />
