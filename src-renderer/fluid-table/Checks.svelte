<script lang="ts">
  import { BUILT_IN_FLUIDS, BUILT_IN_NAMES } from '../../src-solver/fluids/library/catalogue.ts';
  import { CHECKS, stateOfNode, type Finding } from '../../src-solver/fluids/table/check.ts';
  import type { PropertyTable } from '../../src-solver/fluids/table/table.ts';
  import Button from '../ui/Button.svelte';
  import { formatCount, formatNumber } from '../ui/format.ts';
  import Icon from '../ui/Icon.svelte';
  import { messageOf } from '../ui/notifications.svelte.ts';
  import Select from '../ui/Select.svelte';
  import { TONES } from '../ui/tone.ts';
  import type { Analysis } from './analysis.svelte.ts';
  import type { TableEditor } from './editor.svelte.ts';
  import type { Source } from './jobs.ts';

  let { editor, table, analysis }: { editor: TableEditor; table: PropertyTable; analysis: Analysis } = $props();

  const MOST_LISTED = 100;
  const BUILT_IN = BUILT_IN_NAMES.map((builtIn) => ({
    value: { builtIn } as Source,
    label: BUILT_IN_FLUIDS[builtIn].title,
  }));

  const { findings, checks } = $derived(analysis);
  const references = $derived([
    { value: undefined, label: 'Nothing' },
    ...(editor.origin.source ? [{ value: editor.origin.source, label: 'Its source' }] : []),
    ...BUILT_IN,
  ]);

  const summary = $derived.by(() => {
    if (checks.isBusy) return 'Checking…';
    const counts = (['error', 'warning'] as const).map(
      (name) => [findings.filter(({ severity }) => severity === name).length, name] as const,
    );
    return (
      counts
        .filter(([count]) => count > 0)
        .map(([count, name]) => `${formatCount(count)} ${name}${count > 1 ? 's' : ''}`)
        .join(', ') || 'All pass'
    );
  });

  function placeOf({ node }: Finding): string {
    const [p, T] = stateOfNode(table, node);
    const [pressure, temperature] = [editor.unit('pressure'), editor.unit('temperature')];
    return `${formatNumber(temperature.fromSi(T))} ${temperature.label}, ${formatNumber(pressure.fromSi(p))} ${pressure.label}`;
  }

  const suggestion = ({ expected }: Finding): number => Number(expected!.toPrecision(5));

  function mend(finding: Finding): void {
    editor.reveal(finding);
    editor.write(editor.cursor, [[suggestion(finding)]]);
  }
</script>

<aside aria-label="Checks">
  <header>
    <h2>Checks</h2>
    <output aria-label="Result of the checks" class="muted">{summary}</output>
  </header>
  <ul>
    {#each findings.slice(0, MOST_LISTED) as finding, index (index)}
      <li class:current={finding.column === editor.column && finding.node === editor.nodeAt(editor.cursor)}>
        <button onclick={() => editor.reveal(finding)}>
          <span style:color={TONES[finding.severity].colour}>
            <Icon icon={TONES[finding.severity].icon} size={14} label={finding.severity} />
          </span>
          <span>
            <strong>{CHECKS[finding.check]}</strong>
            <span class="muted">at {placeOf(finding)}</span>
            <p>{finding.message}</p>
          </span>
        </button>
        {#if finding.expected !== undefined}
          <div>
            <Button onclick={() => mend(finding)}>
              Use {formatNumber(editor.unit(finding.column).fromSi(suggestion(finding)))}
            </Button>
          </div>
        {/if}
      </li>
    {:else}
      {#if checks.error}
        <li class="note" role="alert">{messageOf(checks.error)}</li>
      {:else if checks.value}
        <li class="note">
          <span style:color="var(--success)"><Icon icon={TONES.success.icon} size={22} /></span>
          Values are positive and smooth, and the sound speed is real. No outlier or phase jump was found.
        </li>
      {/if}
    {/each}
    {#if findings.length > MOST_LISTED}<li class="note">
        {formatCount(findings.length - MOST_LISTED)} more are marked in the grid.
      </li>{/if}
  </ul>
  <footer>
    <span class="muted">Compare with</span>
    <Select
      label="Compare with"
      value={editor.reference}
      options={references}
      onchange={(source) => (editor.reference = source)}
    />
    {#if checks.value?.interpolationError !== undefined}
      <p class="muted">Largest error between states: {formatNumber(100 * checks.value.interpolationError, 2)} %</p>
    {/if}
  </footer>
</aside>

<style>
  aside {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 272px;
    border-left: 1px solid var(--border);
    background: var(--bg-pane);
  }
  header {
    display: flex;
    justify-content: space-between;
    padding: 7px 12px;
    border-bottom: 1px solid var(--border);
  }
  ul {
    flex: 1;
    overflow-y: auto;
  }
  li:not(.note) {
    border-bottom: 1px solid var(--border);
  }
  li:not(.note):hover {
    background: var(--bg-hover);
  }
  li.current {
    background: var(--bg-selected);
  }
  button {
    display: flex;
    gap: 8px;
    width: 100%;
    padding: 8px 12px;
  }
  button > :first-child {
    margin-top: 2px;
  }
  strong {
    font-weight: 600;
  }
  li > div {
    padding: 0 12px 9px 34px;
  }
  .note {
    display: grid;
    justify-items: center;
    gap: 8px;
    padding: 24px 20px;
    color: var(--text-muted);
    text-align: center;
  }
  footer {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: center;
    gap: 4px 8px;
    padding: 7px 12px;
    border-top: 1px solid var(--border);
  }
  footer p {
    grid-column: span 2;
  }
</style>
