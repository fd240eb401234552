<!-- The spreadsheet. Only the cells in view exist, so its size does not matter. -->
<script lang="ts">
  import { tick } from 'svelte';
  import type { Finding } from '../../src-solver/fluids/table/check.ts';
  import type { PropertyTable } from '../../src-solver/fluids/table/table.ts';
  import { formatNumber, parseNumber } from '../ui/format.ts';
  import { notify, reportError } from '../ui/notifications.svelte.ts';
  import { copyArea, fullText, pasteNumbers } from './clipboard.ts';
  import type { TableEditor } from './editor.svelte.ts';
  import { TITLES } from './quantities.ts';
  import { holds, span, type Spot } from './selection.ts';

  interface Props {
    editor: TableEditor;
    table: PropertyTable;
    findings: readonly Finding[];
  }

  let { editor, table, findings }: Props = $props();

  const [WIDTH, HEIGHT] = [92, 24];

  let sheet: HTMLElement;
  let [scrollTop, scrollLeft, viewWidth, viewHeight] = $state([0, 0, 0, 0]);
  let typed = $state<string>();
  /** The cursor may move, by a click on the map, before the cell being typed in has closed. */
  let opened = { spot: { row: 0, column: 0 }, text: '' };

  const [rowCount, columnCount] = $derived([table.temperatures.length, table.pressures.length]);
  const inView = (offset: number, extent: number, size: number, count: number): number[] =>
    span(Math.max(0, Math.floor(offset / size) - 1), Math.min(count - 1, Math.ceil((offset + extent) / size)));
  const rows = $derived(inView(scrollTop, viewHeight, HEIGHT, rowCount));
  const columns = $derived(inView(scrollLeft, viewWidth, WIDTH, columnCount));
  const values = $derived(table.columns[editor.column]!);
  const [unit, pressure, temperature] = $derived([
    editor.unit(editor.column),
    editor.unit('pressure'),
    editor.unit('temperature'),
  ]);
  // Errors come first in the list, and must win.
  const marks = $derived(
    new Map(
      findings
        .filter(({ column }) => column === editor.column)
        .toReversed()
        .map((found) => [found.node, found]),
    ),
  );

  $effect(() => {
    const { row, column } = editor.cursor;
    sheet.scrollTop = Math.min(Math.max(sheet.scrollTop, (row + 2) * HEIGHT - sheet.clientHeight), row * HEIGHT);
    sheet.scrollLeft = Math.min(Math.max(sheet.scrollLeft, (column + 2) * WIDTH - sheet.clientWidth), column * WIDTH);
  });

  const currentText = (): string => fullText(unit.fromSi(values[editor.nodeAt(editor.cursor)]));

  function open(text = currentText()): void {
    opened = { spot: editor.cursor, text: currentText() };
    typed = text;
  }

  /** False if the text is no number, and the cell stays open. */
  function commit(): boolean {
    if (typed === undefined) return true;
    const value = parseNumber(typed);
    if (Number.isNaN(value) && typed.trim()) {
      notify(`"${typed}" is not a number.`, 'warning');
      return false;
    }
    if (typed !== opened.text) editor.write(opened.spot, [[unit.toSi(value)]]);
    typed = undefined;
    return true;
  }

  function moveFor({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent): [down: number, across: number] | undefined {
    const [far, page] = [ctrlKey || metaKey ? 1e9 : 1, Math.floor(viewHeight / HEIGHT) - 2];
    const moves: Record<string, [number, number]> = {
      ...{ ArrowUp: [-far, 0], ArrowDown: [far, 0], ArrowLeft: [0, -far], ArrowRight: [0, far] },
      ...{ PageUp: [-page, 0], PageDown: [page, 0], Home: [1 - far, -1e9], End: [far - 1, 1e9] },
      ...(typed !== undefined && { Enter: [shiftKey ? -1 : 1, 0], Tab: [0, shiftKey ? -1 : 1] }),
    };
    return typed !== undefined && /Left|Right|Home|End/.test(key) ? undefined : moves[key];
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key } = event;
    const [move, isCommand] = [moveFor(event), event.ctrlKey || event.metaKey];
    if (move) {
      const extend = event.shiftKey && typed === undefined;
      if (commit()) {
        editor.select({ row: editor.cursor.row + move[0], column: editor.cursor.column + move[1] }, extend);
        sheet.focus();
      }
    } else if (typed !== undefined) {
      if (key !== 'Escape') return;
      typed = undefined;
      sheet.focus();
    } else if (key === 'Enter' || key === 'F2') open();
    else if (key === 'Delete' || key === 'Backspace') pasteNumbers(editor, [[NaN]]);
    else if (isCommand && key === 'a') selectBetween({ row: rowCount, column: columnCount }, { row: 0, column: 0 });
    else if (!isCommand && /^[\d.,+-]$/.test(key)) open(key);
    else return;
    event.preventDefault();
  }

  function selectBetween(anchor: Spot, cursor: Spot): void {
    editor.select(anchor);
    editor.select(cursor, true);
  }

  /** The cell under the pointer. A header has the index −1. */
  function spotAt({ clientX, clientY }: PointerEvent): Spot {
    const { left, top } = sheet.getBoundingClientRect();
    const index = (offset: number, scroll: number, size: number): number =>
      offset < size ? -1 : Math.floor((offset + scroll) / size) - 1;
    return {
      row: index(clientY - top, sheet.scrollTop, HEIGHT),
      column: index(clientX - left, sheet.scrollLeft, WIDTH),
    };
  }

  function onpointerdown(event: PointerEvent): void {
    if (event.button !== 0 || event.target === sheet || event.target instanceof HTMLInputElement || !commit()) return;
    const { row, column } = spotAt(event);
    if (row < 0 || column < 0)
      selectBetween({ row: row < 0 ? rowCount : row, column: column < 0 ? columnCount : column }, { row, column });
    else editor.select({ row, column }, event.shiftKey);
  }

  function onpointermove(event: PointerEvent): void {
    const spot = spotAt(event);
    const isDragging =
      event.buttons === 1 && typed === undefined && document.activeElement === sheet && event.target !== sheet;
    if (isDragging && spot.row >= 0 && spot.column >= 0) editor.select(spot, true);
  }

  function oncopy(event: ClipboardEvent): void {
    if (document.activeElement !== sheet) return;
    event.clipboardData?.setData('text/plain', copyArea(editor));
    event.preventDefault();
  }

  function takeFocus(input: HTMLInputElement): void {
    input.focus({ preventScroll: true });
    tick().then(() => input.setSelectionRange(input.value.length, input.value.length), reportError);
  }
</script>

<svelte:document {oncopy} />

<div
  class="sheet"
  role="grid"
  tabindex="0"
  aria-label={TITLES[editor.column]}
  aria-rowcount={rowCount + 1}
  aria-colcount={columnCount + 1}
  aria-activedescendant="table-cursor"
  style:--width="{WIDTH}px"
  style:--height="{HEIGHT}px"
  bind:this={sheet}
  bind:clientWidth={viewWidth}
  bind:clientHeight={viewHeight}
  onscroll={() => ({ scrollTop, scrollLeft } = sheet)}
  ondblclick={({ target }) => (target as Element).matches('[role=gridcell]') && open()}
  {onkeydown}
  {onpointerdown}
  {onpointermove}
>
  <div class="cells" style:width="{(columnCount + 1) * WIDTH}px" style:height="{(rowCount + 1) * HEIGHT}px">
    <div class="head" role="row" aria-rowindex={1}>
      <div role="columnheader" class="side corner">{temperature.label} ╲ {pressure.label}</div>
      {#each columns as column (column)}
        <div
          role="columnheader"
          class:current={holds(editor.area, editor.area.top, column)}
          style:left="{(column + 1) * WIDTH}px"
        >
          {formatNumber(pressure.fromSi(table.pressures[column]), 6)}
        </div>
      {/each}
    </div>
    {#each rows as row (row)}
      <div role="row" aria-rowindex={row + 2} style:top="{(row + 1) * HEIGHT}px">
        <div role="rowheader" class="side" class:current={holds(editor.area, row, editor.area.left)}>
          {formatNumber(temperature.fromSi(table.temperatures[row]), 6)}
        </div>
        {#each columns as column (column)}
          {@const node = column * rowCount + row}
          {@const mark = marks.get(node)}
          {@const isCursor = row === editor.cursor.row && column === editor.cursor.column}
          <div
            role="gridcell"
            id={isCursor ? 'table-cursor' : undefined}
            class={mark?.severity}
            aria-colindex={column + 2}
            aria-selected={holds(editor.area, row, column)}
            aria-invalid={mark !== undefined}
            title={mark?.message}
            style:left="{(column + 1) * WIDTH}px"
          >
            {Number.isNaN(values[node]) ? '' : formatNumber(unit.fromSi(values[node]), 6)}
          </div>
        {/each}
      </div>
    {/each}
    {#if typed !== undefined}
      <input
        type="text"
        aria-label="Value of the cell"
        style:top="{(editor.cursor.row + 1) * HEIGHT}px"
        style:left="{(editor.cursor.column + 1) * WIDTH}px"
        bind:value={typed}
        onblur={() => tick().then(() => commit() || (typed = undefined))}
        {@attach takeFocus}
      />
    {/if}
  </div>
</div>

<style>
  .sheet {
    flex: 1;
    min-height: 0;
    overflow: auto;
    outline: none;
    font-variant-numeric: tabular-nums;
    user-select: none;
  }
  .cells {
    position: relative;
  }
  [role='row'] {
    position: absolute;
    width: 100%;
    height: var(--height);
  }
  [role='row'] > div,
  input {
    position: absolute;
    top: 0;
    width: var(--width);
    height: var(--height);
    padding: 0 8px;
    overflow: hidden;
    border: solid var(--border);
    border-width: 0 1px 1px 0;
    line-height: calc(var(--height) - 1px);
    text-align: right;
    white-space: nowrap;
    cursor: cell;
  }
  [role='row'].head {
    position: sticky;
    top: 0;
    z-index: 3;
  }
  [role='row'] > .side {
    position: sticky;
    left: 0;
    z-index: 2;
  }
  .head > div,
  .side {
    background: var(--bg-frame);
    color: var(--text-muted);
    font-weight: 500;
  }
  [role='row'] > .corner {
    text-align: center;
  }
  [role='row'] > .current {
    color: var(--accent);
  }
  [aria-selected='true'] {
    background: var(--bg-selected);
  }
  .error,
  .warning {
    --tone: var(--error);
    background: linear-gradient(135deg, var(--tone) 5px, color-mix(in srgb, var(--tone) 17%, transparent) 5px);
    color: var(--tone);
    font-weight: 600;
  }
  .warning {
    --tone: var(--warning);
  }
  #table-cursor {
    outline: 2px solid var(--border-strong);
    outline-offset: -2px;
  }
  .sheet:focus-within #table-cursor {
    outline-color: var(--accent);
  }
  input {
    z-index: 1;
    background: var(--bg-input);
    cursor: text;
  }
</style>
