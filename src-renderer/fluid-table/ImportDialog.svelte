<!-- Reads the chosen files, asks what they leave unsaid, and shows the table before it is taken. -->
<script lang="ts">
  import type { ImportResult, SourceFile } from '../../src-solver/fluids/import/import-table.ts';
  import { describeTable } from '../../src-solver/fluids/table/describe.ts';
  import { COLUMNS, columnsOf, type PropertyTable } from '../../src-solver/fluids/table/table.ts';
  import { decodeText } from '../../src-solver/support/text.ts';
  import { Latest } from '../service/latest.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { formatNumber } from '../ui/format.ts';
  import Notice from '../ui/Notice.svelte';
  import { messageOf } from '../ui/notifications.svelte.ts';
  import Select from '../ui/Select.svelte';
  import TextField from '../ui/TextField.svelte';
  import { TITLES, unitLabel } from './quantities.ts';
  import { span } from './selection.ts';
  import { runAlone } from './table-worker.ts';

  interface Props {
    name: string;
    files: readonly SourceFile[];
    onimport: (table: PropertyTable) => void;
    onclose: () => void;
  }

  let { name, files, onimport, onclose }: Props = $props();

  const PREVIEW_ROWS = 6;

  const answers = $state<Record<string, string>>({});
  const reading = new Latest<ImportResult>();

  $effect(() => {
    const given = { ...answers };
    return reading.start((signal) => runAlone(signal, 'importTable', files, given));
  });

  const result = $derived(reading.value);
  const table = $derived(reading.error ? undefined : result?.table);
  const columns = $derived(table ? columnsOf(table).slice(0, 5) : []);
  const opening = $derived(
    /\.xlsx?$/i.test(files[0].name)
      ? ''
      : decodeText(files[0].bytes.subarray(0, 20_000))
          .split('\n', PREVIEW_ROWS)
          .map((line) => line.slice(0, 160))
          .join('\n'),
  );
</script>

<Dialog title="Import {name}" width={720} {onclose} onsubmit={() => table && !reading.isBusy && onimport(table)}>
  {#if reading.error}<Notice tone="error"><span class="lines">{messageOf(reading.error)}</span></Notice>{/if}
  {#each result?.asked ?? [] as { key, label, message, choices, isOpen } (key)}
    {@const open = result?.questions.find((question) => question.key === key)}
    <Field {label} hint={message} error={answers[key] && !reading.isBusy ? open?.message : undefined}>
      {#if isOpen}
        <TextField
          {label}
          value={answers[key] ?? ''}
          list="choices-{key}"
          placeholder="Such as {choices.slice(0, 4).join(', ')}"
          onchange={(text) => (answers[key] = text)}
        />
        <datalist id="choices-{key}">
          {#each choices as choice (choice)}<option value={choice}></option>{/each}
        </datalist>
      {:else}
        <Select
          {label}
          value={answers[key]}
          options={choices.map((value) => ({ value, label: value }))}
          onchange={(value) => (answers[key] = value)}
        />
      {/if}
    </Field>
  {/each}
  {#if result?.questions.some(({ key }) => key.startsWith('unit.'))}
    <div><Button type="button" onclick={() => (answers.si = 'yes')}>Take what has no unit as SI</Button></div>
  {/if}

  {#if table}
    {@const rows = table.temperatures.length}
    <p><strong>{describeTable(table).slice(0, 2).join('; ')}</strong></p>
    <table class="data-table" aria-label="Preview">
      <thead>
        <tr>
          <th class="number">Pressure<br />Pa</th>
          <th class="number">Temperature<br />K</th>
          {#each columns as column (column)}<th class="number">
              {TITLES[column]}<br />{unitLabel(COLUMNS[column].unit)}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each span(0, Math.min(PREVIEW_ROWS, table.columns.density.length) - 1) as node (node)}
          <tr>
            <td class="number">{formatNumber(table.pressures[Math.floor(node / rows)], 6)}</td>
            <td class="number">{formatNumber(table.temperatures[node % rows], 6)}</td>
            {#each columns as column (column)}<td class="number">
                {formatNumber(table.columns[column]![node], 6)}
              </td>{/each}
          </tr>
        {/each}
      </tbody>
    </table>
    {#each result?.notes ?? [] as note (note)}<Notice>{note}</Notice>{/each}
  {:else if opening}
    <pre aria-label="Start of the file">{opening}</pre>
  {/if}

  {#snippet footer()}
    {#if reading.isBusy}<span class="muted status" role="status">Reading…</span>{/if}
    <Button type="button" onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!table || reading.isBusy}>Import</Button>
  {/snippet}
</Dialog>

<style>
  .lines {
    white-space: pre-line;
  }
  strong {
    font-weight: 500;
  }
  pre {
    flex: none;
    margin: 0;
    padding: 8px 10px;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--bg-frame);
    color: var(--text-muted);
    font: var(--size-small) / 1.6 var(--font-mono);
  }
  .status {
    margin: auto auto auto 0;
  }
</style>
