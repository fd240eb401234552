<script lang="ts">
  import { ChartSpline, Plus, X } from 'lucide';
  import { combinations, parseVary, showSetting } from '../../src-solver/study/vary.ts';
  import { groupOf } from '../forms/values.ts';
  import { problemsOf, sentenceOf } from '../project/problems.ts';
  import type { Project } from '../project/project.svelte.ts';
  import { call } from '../service/client.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import SidePane from '../ui/SidePane.svelte';
  import TextField from '../ui/TextField.svelte';
  import { followStudies } from './studies.svelte.ts';
  import StudyButton from './StudyButton.svelte';
  import StudyResults from './StudyResults.svelte';

  interface Row {
    readonly key: string;
    readonly values: string;
  }

  let { project }: { project: Project } = $props();

  const studies = followStudies(() => project);
  const sweep = $derived(studies.value?.sweep);
  const parameters = $derived(Object.keys(groupOf(project.data.parameters)));

  let edited = $state.raw<readonly Row[]>();
  /** Until they are edited, those of the last sweep, so that running it again takes it up where it was. */
  const rows: readonly Row[] = $derived(
    edited ??
      sweep?.keys.map((key) => ({
        key,
        values: [...new Set(sweep.points.map(({ settings }) => showSetting(settings[key])))].join(', '),
      })) ?? [{ key: parameters[0] ?? '', values: '' }],
  );
  const vary = $derived(rows.map(({ key, values }) => `${key}=${values}`));

  const plan = $derived.by(() => {
    if (rows.some(({ key, values }) => !key.trim() || !values.trim())) return {};
    try {
      return { count: combinations(parseVary(vary)).length };
    } catch (error) {
      return { fault: sentenceOf(problemsOf(error)[0]) };
    }
  });

  const change = (index: number, part: Partial<Row>): unknown =>
    (edited = rows.with(index, { ...rows[index], ...part }));
  const unused = (): string => parameters.find((name) => !rows.some(({ key }) => key === name)) ?? '';
</script>

<SidePane title="Sweep">
  <div class="form">
    <p class="muted">
      Solves the case for every combination of the values, each point from its neighbour. Write a list, or
      first:step:last. Points that are already solved are kept.
    </p>
    {#each rows as { key, values }, index (index)}
      <div class="row">
        <TextField
          label="Parameter {index + 1}"
          placeholder="Parameter"
          list="sweep-keys"
          value={key}
          oninput={(key) => change(index, { key })}
        />
        <TextField
          label="Values {index + 1}"
          placeholder="1, 2, 5"
          value={values}
          oninput={(values) => change(index, { values })}
        />
        {#if rows.length > 1}
          <IconButton icon={X} label="Remove {key}" onclick={() => (edited = rows.toSpliced(index, 1))} />
        {/if}
      </div>
    {/each}
    <datalist id="sweep-keys">
      {#each parameters as name (name)}<option value={name}></option>{/each}
    </datalist>
    <div class="add">
      <Button variant="ghost" icon={Plus} onclick={() => (edited = [...rows, { key: unused(), values: '' }])}>
        Vary another
      </Button>
    </div>
    {#if plan.fault}<Notice tone="error">{plan.fault}</Notice>{/if}
    <StudyButton
      {project}
      label={plan.count ? `Run ${plan.count} ${plan.count === 1 ? 'point' : 'points'}` : 'Run the sweep'}
      disabled={!plan.count}
      start={(common, onProgress) => call('solver.sweep', { ...common, vary }, { onProgress })}
    />
  </div>
</SidePane>
<StudyResults
  {project}
  study={sweep}
  empty={{
    icon: ChartSpline,
    title: 'No sweep yet',
    text: 'It plots each output against the parameters that you vary.',
  }}
/>

<style>
  .form {
    display: flex;
    flex-direction: column;
    gap: 8px;
    padding: 12px 14px;
  }
  .row {
    display: grid;
    grid-auto-flow: column;
    grid-template-columns: 34% 1fr;
    gap: 6px;
  }
  .add {
    margin-left: -7px;
  }
</style>
