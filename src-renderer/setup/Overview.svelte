<!-- The case at a glance: its name, the figures by which to judge it, and what to do next. -->
<script lang="ts">
  import { Play } from 'lucide';
  import GroupEditor from '../forms/GroupEditor.svelte';
  import { Slot } from '../forms/slot.ts';
  import { sentenceOf } from '../project/problems.ts';
  import type { Project } from '../project/project.svelte.ts';
  import { CASE_SHAPE, sectionAt, SECTIONS } from '../project/sections.ts';
  import { execute } from '../shell/commands.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import { formatBytes, formatCount, formatNumber, formatSize } from '../ui/format.ts';
  import Notice from '../ui/Notice.svelte';

  let { project }: { project: Project } = $props();

  const root = $derived(new Slot(project));
  const { figures } = $derived(project.checks);
  const [firstError] = $derived(project.errors);
  const show = (value: number | undefined): string | false => value !== undefined && formatNumber(value, 4);

  const rows = $derived(
    figures && [
      ['Size', formatSize(figures.size)],
      ['Cells', formatCount(figures.cells)],
      ['Reynolds number', show(figures.reynolds), `for ${show(figures.length)} m and ${show(figures.speed)} m/s`],
      ['Mach number', figures.mach === 0 ? '0' : show(figures.mach)],
      ['Prandtl number', show(figures.prandtl)],
      ['Grashof number', show(figures.grashof)],
      ['Memory needed', formatBytes(figures.memoryMB * 2 ** 20)],
    ],
  );
</script>

<GroupEditor shape={CASE_SHAPE} at={root} omit={['format', 'description', ...SECTIONS.map(({ key }) => key)]} />
<Field label="Description">
  <textarea
    class="control"
    aria-label="Description"
    data-case
    bind:value={
      () => String(project.data.description ?? ''), (text) => root.at('description').set(text || undefined, true)
    }></textarea>
</Field>

<div class="next">
  {#if firstError}
    {@const section = sectionAt(firstError.path?.[0])}
    <Notice tone="warning">
      <strong>Next: {section?.title ?? 'a problem'}.</strong>
      {sentenceOf(firstError)}
      {#snippet actions()}<Button onclick={() => project.showProblem(firstError)}>Show</Button>{/snippet}
    </Notice>
  {:else if figures}
    <Notice tone="success">
      The case is complete.
      {#snippet actions()}
        <Button icon={Play} disabled={project.solving.isBusy} onclick={() => execute('run')}>Run it</Button>
      {/snippet}
    </Notice>
  {/if}
</div>

{#if rows}
  <table class="data-table" aria-label="Figures of the case">
    <tbody>
      {#each rows.filter(([, value]) => value) as [label, value, remark] (label)}
        <tr>
          <th scope="row" class="muted">{label}</th>
          <td>{value} <small>{remark}</small></td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  textarea {
    height: auto;
    min-height: 62px;
    padding: 4px 7px;
    resize: none;
    field-sizing: content;
  }
  .next {
    margin: 10px 0 4px;
  }
  strong {
    font-weight: 600;
  }
  .data-table th {
    width: 36%;
    padding-left: 0;
  }
  small {
    margin-left: 4px;
    color: var(--text-faint);
    font-size: var(--size-small);
  }
</style>
