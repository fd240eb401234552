<!-- The inside of a group, union, list or record. -->
<script lang="ts">
  import Editor from './Editor.svelte';
  import GroupEditor from './GroupEditor.svelte';
  import { humanise } from './labels.ts';
  import ListEditor from './ListEditor.svelte';
  import Problems from './Problems.svelte';
  import RecordEditor from './RecordEditor.svelte';
  import { isInline, type Shape } from './shape.ts';
  import type { Slot } from './slot.ts';
  import UnionEditor from './UnionEditor.svelte';

  /** `heading` labels the choice of a union. */
  let { shape, at, label, heading }: { shape: Shape; at: Slot; label: string; heading?: string } = $props();
</script>

{#if shape.kind === 'group'}
  <GroupEditor {shape} {at} />
{:else if shape.kind === 'union'}
  <UnionEditor {shape} {at} {label} heading={shape.tag ? humanise(shape.tag) : (heading ?? 'Kind')} />
{:else if shape.kind === 'list'}
  <ListEditor {shape} {at} {label} />
{:else if shape.kind === 'record'}
  <RecordEditor {shape} {at} {label} />
{:else}
  <Editor {shape} {at} {label} required />
{/if}
<!-- Last, so that the controls stay where they are as problems come and go. -->
{#if !isInline(shape)}<Problems {at} />{/if}
