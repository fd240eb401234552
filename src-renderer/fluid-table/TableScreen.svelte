<script lang="ts">
  import { Calculator, Download, FileInput, FolderInput, Grid3x3, Redo2, Table2, Undo2 } from 'lucide';
  import { untrack } from 'svelte';
  import { isTableName, TABLE_EXTENSIONS } from '../../src-solver/fluids/import/file-names.ts';
  import type { SourceFile } from '../../src-solver/fluids/import/import-table.ts';
  import { tableCsv } from '../../src-solver/fluids/table/write.ts';
  import { groupOf } from '../forms/values.ts';
  import type { Project } from '../project/project.svelte.ts';
  import { call } from '../service/client.ts';
  import { Latest } from '../service/latest.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { pickFiles, saveFile } from '../ui/files.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { messageOf, notify, reportError } from '../ui/notifications.svelte.ts';
  import Toolbar from '../ui/Toolbar.svelte';
  import { Analysis } from './analysis.svelte.ts';
  import { followFluid } from './case-fluid.svelte.ts';
  import Checks from './Checks.svelte';
  import { pastedNumbers, pasteNumbers } from './clipboard.ts';
  import { editorOf } from './editor.svelte.ts';
  import type { States } from './heat-map.ts';
  import ImportDialog from './ImportDialog.svelte';
  import Plots from './Plots.svelte';
  import Sheet from './Sheet.svelte';
  import SheetBar from './SheetBar.svelte';
  import TabulateDialog from './TabulateDialog.svelte';

  let { project }: { project: Project } = $props();

  const editor = untrack(() => editorOf(project));
  const fluid = untrack(() => followFluid(project));
  const analysis = new Analysis(editor);
  const run = new Latest<{ id: string; states: States } | undefined>();

  let importing = $state.raw<{ name: string; files: SourceFile[] }>();
  let tabulating = $state<'tabulate' | 'resample'>();

  const stemOf = (path: string): string => path.replace(/\/$/, '').replace(/^.*\/|\.\w+$/g, '');

  /** Shows the case's table, if it has one. */
  function openCaseTable(): void {
    const spec = fluid.error ? undefined : fluid.value?.spec;
    const written = project.chosen.fluid;
    const { file, model = written } = groupOf(written) as { file?: string; model?: string };
    editor.open(spec?.model === 'table' ? spec.table : undefined, { name: stemOf(String(file ?? model)), file });
  }

  $effect(() => {
    if (!fluid.isBusy) untrack(() => editor.isEdited || openCaseTable());
  });

  $effect(() => {
    const id = project.selectedRun;
    void [project.fieldsRevision, project.solving.selected?.status];
    if (!id) return run.clear();
    // A run that has saved no fields yet has no states to draw.
    const read = (signal: AbortSignal): Promise<States> =>
      call('fluid.states', { project: project.directory, run: id }, { signal });
    return run.start((signal) =>
      read(signal).then(
        (states) => ({ id, states }),
        () => undefined,
      ),
    );
  });

  async function chooseFiles(folder: boolean): Promise<void> {
    const picked = await pickFiles({
      folder,
      multiple: true,
      accept: TABLE_EXTENSIONS.map((ending) => `.${ending}`).join(),
    });
    const chosen = picked
      .filter(({ name }) => !folder || isTableName(name))
      .sort((a, b) => a.name.localeCompare(b.name));
    if (chosen.length === 0) return picked.length > 0 ? notify('This folder holds no tables.', 'warning') : undefined;
    const files = await Promise.all(
      chosen.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    );
    importing = { name: chosen[0].webkitRelativePath.split('/')[0] || chosen[0].name, files };
  }

  const isTyping = ({ target }: Event): boolean =>
    target instanceof HTMLInputElement || document.querySelector('dialog[open]') !== null;

  function onpaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain');
    if (isTyping(event) || !text?.trim()) return;
    event.preventDefault();
    try {
      const numbers = editor.table && pastedNumbers(text);
      if (numbers) pasteNumbers(editor, numbers);
      else importing = { name: 'pasted table', files: [{ name: 'Clipboard', bytes: new TextEncoder().encode(text) }] };
    } catch (error) {
      reportError(error);
    }
  }

  /** Here undo is the table's, not the case's. */
  function onkeydown(event: KeyboardEvent): void {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== 'z' && key !== 'y') || isTyping(event) || !editor.table) return;
    event.preventDefault();
    if (key === 'y' || event.shiftKey) editor.redo();
    else editor.undo();
  }
</script>

<svelte:document {onpaste} {onkeydown} />

{#snippet sources(variant: 'ghost' | 'secondary')}
  <Button
    variant={variant === 'ghost' ? variant : 'primary'}
    icon={FileInput}
    onclick={() => chooseFiles(false).catch(reportError)}
  >
    Import…
  </Button>
  <Button {variant} icon={FolderInput} onclick={() => chooseFiles(true).catch(reportError)}>Import folder…</Button>
  <Button {variant} icon={Calculator} onclick={() => (tabulating = 'tabulate')}>Tabulate…</Button>
{/snippet}

<div class="screen">
  {#if editor.table}
    {@const table = editor.table}
    <Toolbar label="Table">
      {@render sources('ghost')}
      <Button variant="ghost" icon={Grid3x3} onclick={() => (tabulating = 'resample')}>Resample…</Button>
      <IconButton icon={Undo2} label="Undo in the table" disabled={!editor.canUndo} onclick={() => editor.undo()} />
      <IconButton icon={Redo2} label="Redo in the table" disabled={!editor.canRedo} onclick={() => editor.redo()} />
      <IconButton
        icon={Download}
        label="Export as CSV"
        onclick={() => saveFile(`${editor.origin.name}.csv`, new Blob([...tableCsv(table)]))}
      />
      {#snippet end()}
        <span class="muted ellipsis">
          {editor.origin.file ?? editor.origin.name} · {table.temperatures.length} × {table.pressures.length}
        </span>
        {#if editor.isEdited}
          <Button onclick={openCaseTable}>Discard</Button>
          <Button variant="primary" onclick={() => project.save().catch(reportError)}>Save and use</Button>
        {/if}
      {/snippet}
    </Toolbar>
    <div class="middle">
      <div class="sheet">
        <SheetBar {editor} {table} findings={analysis.findings} />
        <Sheet {editor} {table} findings={analysis.findings} />
      </div>
      <Checks {editor} {table} {analysis} />
    </div>
    <Plots {editor} {table} {analysis} run={run.value} />
  {:else if !fluid.isBusy}
    <EmptyState
      icon={Table2}
      title={fluid.error ? 'The fluid cannot be read' : 'The fluid is not a table'}
      text={fluid.error
        ? messageOf(fluid.error)
        : 'Import CSV, Excel, NIST WebBook or Ansys RGP files, paste a table from a spreadsheet, or tabulate another fluid.'}
    >
      {@render sources('secondary')}
    </EmptyState>
  {/if}
</div>

{#if importing}
  {@const { name, files } = importing}
  <ImportDialog
    {name}
    {files}
    onclose={() => (importing = undefined)}
    onimport={(table) => {
      editor.replace(table, { name: stemOf(name) });
      importing = undefined;
    }}
  />
{/if}
{#if tabulating}<TabulateDialog
    {editor}
    mode={tabulating}
    fluid={fluid.value?.spec}
    onclose={() => (tabulating = undefined)}
  />{/if}

<style>
  .screen,
  .sheet,
  .middle {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .middle {
    flex-direction: row;
  }
</style>
