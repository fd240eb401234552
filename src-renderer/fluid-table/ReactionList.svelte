<script lang="ts">
  import { orderOf } from '../../src-solver/fluids/mixture/equation.ts';
  import { reactionKind, type Reaction } from '../../src-solver/fluids/mixture/mechanism.ts';
  import { formatNumber } from '../ui/format.ts';

  interface Props {
    reactions: readonly Reaction[];
    isShown: (reaction: Reaction) => boolean;
  }

  let { reactions, isShown }: Props = $props();

  const typeset = (equation: string): string => equation.replace(/ (<=>|=) /, ' ⇌ ').replace(' => ', ' → ');

  /** A in mol, cm³ and s, as mechanisms are published. */
  function factorOf({ forward, reactants, thirdBody, falloff }: Reaction): number {
    return forward[0] * 1e6 ** (orderOf(reactants) + (thirdBody && !falloff ? 1 : 0) - 1);
  }

  const efficienciesOf = ({ thirdBody }: Reaction): string =>
    Object.entries(thirdBody?.efficiencies ?? {})
      .map(([name, value]) => `${name} ${formatNumber(value, 3)}`)
      .join(', ');

  const reverseOf = ({ reverse }: Reaction): string =>
    reverse === 'none' ? 'None' : reverse === 'equilibrium' ? 'Equilibrium' : 'Given';
</script>

<table class="data-table" aria-label="Reactions">
  <thead>
    <tr>
      <th class="number">No.</th>
      <th>Reaction</th>
      <th>Kind</th>
      <th class="number">A [mol, cm, s]</th>
      <th class="number">n</th>
      <th class="number">Ea/R [K]</th>
      <th>Reverse rate</th>
      <th>Efficiencies</th>
    </tr>
  </thead>
  <tbody>
    {#each reactions as reaction, index (index)}
      {#if isShown(reaction)}
        <tr>
          <td class="number muted">{index + 1}</td>
          <td>{typeset(reaction.equation)}</td>
          <td class="muted">{reactionKind(reaction)}</td>
          <td class="number">{formatNumber(factorOf(reaction), 4)}</td>
          <td class="number">{formatNumber(reaction.forward[1], 4)}</td>
          <td class="number">{formatNumber(reaction.forward[2])}</td>
          <td class="muted">{reverseOf(reaction)}</td>
          <td class="muted ellipsis" title={efficienciesOf(reaction)}>{efficienciesOf(reaction)}</td>
        </tr>
      {/if}
    {/each}
  </tbody>
</table>

<style>
  th {
    position: sticky;
    top: 0;
    background: var(--bg);
  }
  th,
  td {
    white-space: nowrap;
  }
  table :is(th, td) {
    padding-inline: 12px;
  }
  td:last-child {
    width: 30%;
    max-width: 0;
  }
</style>
