<script lang="ts">
  import type { CsvCell } from '../../src-solver/support/csv.ts';
  import { formatNumber } from '../ui/format.ts';

  interface Props {
    label: string;
    /** The first is the header. */
    rows: readonly (readonly CsvCell[])[];
    /** Makes links of the column `run`. */
    onopen?: (row: number) => void;
  }

  let { label, rows, onopen }: Props = $props();

  const [header, ...body] = $derived(rows);
  const isNumeric = $derived(header.map((_, column) => body.some((row) => typeof row[column] === 'number')));
  const show = (cell: CsvCell): string =>
    typeof cell === 'string' || Number.isInteger(cell) ? String(cell) : formatNumber(cell, 7);
</script>

<div>
  <table class="data-table" aria-label={label}>
    <thead>
      <tr>
        {#each header as name, column (column)}<th class:number={isNumeric[column]}>{name}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each body as row, index (index)}
        <tr>
          {#each row as cell, column (column)}
            <td class:number={isNumeric[column]}>
              {#if onopen && cell && header[column] === 'run'}
                <button title="Show this run" onclick={() => onopen(index)}>{cell}</button>
              {:else}
                {show(cell)}
              {/if}
            </td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  div {
    overflow-x: auto;
  }
  tbody tr:last-child td {
    border-bottom: 0;
  }
  button {
    color: var(--accent);
  }
</style>
