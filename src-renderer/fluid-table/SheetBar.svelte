<!-- Above the sheet: which property it shows, in which units, and the state of the selected cell. -->
<script lang="ts">
  import { BetweenHorizontalStart, BetweenVerticalStart, FoldHorizontal, FoldVertical } from 'lucide';
  import type { Finding } from '../../src-solver/fluids/table/check.ts';
  import { columnsOf, type PropertyTable } from '../../src-solver/fluids/table/table.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { reportError } from '../ui/notifications.svelte.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Select from '../ui/Select.svelte';
  import type { TableEditor } from './editor.svelte.ts';
  import { TITLES, unitLabel, unitsOf, type Shown } from './quantities.ts';

  let { editor, table, findings }: { editor: TableEditor; table: PropertyTable; findings: readonly Finding[] } =
    $props();

  const AXES = [
    {
      name: 'temperatures',
      quantity: 'temperature',
      symbol: 'T',
      index: 'row',
      add: BetweenHorizontalStart,
      remove: FoldVertical,
    },
    {
      name: 'pressures',
      quantity: 'pressure',
      symbol: 'p',
      index: 'column',
      add: BetweenVerticalStart,
      remove: FoldHorizontal,
    },
  ] as const;

  const attempt = (work: () => unknown): Promise<unknown> => Promise.resolve().then(work).catch(reportError);
</script>

{#snippet unitChoice(quantity: Shown, width: number)}
  <span style:width="{width}px">
    <Select
      label="Unit of {TITLES[quantity].toLowerCase()}"
      value={editor.unit(quantity).name}
      options={unitsOf(quantity).map((value) => ({ value, label: unitLabel(value) }))}
      onchange={(name) => (editor.unitNames[quantity] = name)}
    />
  </span>
{/snippet}

<div class="tabs" role="tablist" aria-label="Property">
  {#each columnsOf(table) as column (column)}
    {@const worst = findings.find((found) => found.column === column)}
    <button role="tab" aria-selected={column === editor.column} onclick={() => editor.showColumn(column)}>
      {TITLES[column]}
      {#if worst}<i style:background="var(--{worst.severity})"></i>{/if}
    </button>
  {/each}
</div>
<div class="bar">
  {#each AXES as { name, quantity, symbol, index, add, remove } (name)}
    {@const unit = editor.unit(quantity)}
    <div>
      <em>{symbol}</em>
      <span style:width="76px">
        {#key [table, editor.cursor, unit]}
          <NumberField
            label="{TITLES[quantity]} of the {index}"
            value={Number(unit.fromSi(table[name][editor.cursor[index]]).toPrecision(10))}
            onchange={(value) => attempt(() => editor.relabel(name, unit.toSi(value)))}
          />
        {/key}
      </span>
      {@render unitChoice(quantity, quantity === 'pressure' ? 64 : 52)}
      <IconButton icon={add} label="Add a {index}" onclick={() => attempt(() => editor.insertLine(name))} />
      <IconButton
        icon={remove}
        label="Remove the selected {index}s"
        onclick={() => attempt(() => editor.removeLines(name))}
      />
    </div>
  {/each}
  <div class="last"><span class="muted">Values in</span>{@render unitChoice(editor.column, 104)}</div>
</div>

<style>
  .tabs,
  .bar {
    display: flex;
    flex: none;
    padding: 0 8px;
    border-bottom: 1px solid var(--border);
  }
  .tabs {
    overflow-x: auto;
  }
  button {
    display: flex;
    align-items: center;
    gap: 5px;
    padding: 7px 9px;
    color: var(--text-muted);
    white-space: nowrap;
  }
  button:hover {
    color: var(--text);
  }
  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }
  i {
    width: 6px;
    height: 6px;
    border-radius: 50%;
  }
  .bar {
    flex-wrap: wrap;
    gap: 4px 14px;
    padding: 5px 8px 5px 16px;
  }
  .bar > div {
    display: flex;
    align-items: center;
    gap: 4px;
  }
  em {
    margin-right: 3px;
    color: var(--text-muted);
  }
  .last {
    margin-left: auto;
  }
</style>
