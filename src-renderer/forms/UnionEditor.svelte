<script lang="ts">
  import Field from '../ui/Field.svelte';
  import Select from '../ui/Select.svelte';
  import Editor from './Editor.svelte';
  import GroupEditor from './GroupEditor.svelte';
  import { branchTitle, humanise } from './labels.ts';
  import { tagsOf, type Shape, type ShapeOf } from './shape.ts';
  import type { Slot } from './slot.ts';
  import { branchOf, childOf, convert } from './values.ts';

  let {
    shape,
    at: written,
    label,
    heading,
  }: { shape: ShapeOf<'union'>; at: Slot; label: string; heading: string } = $props();

  const at = $derived(written.expanding(shape.tag));
  const branch = $derived(branchOf(shape, written.value));

  /** A branch with several tags, such as the built-in fluids, is listed once for each. */
  const options = $derived(
    shape.branches.flatMap((to) => {
      const tags = shape.tag ? tagsOf(to, shape.tag) : [];
      if (tags.length <= 1) return [{ value: { to, tag: tags[0] }, label: branchTitle(to) }];
      return tags.map((tag) => ({ value: { to, tag }, label: humanise(tag) }));
    }),
  );
  const chosen = $derived(
    options.find(({ value }) => value.to === branch && value.tag === (shape.tag && childOf(at.value, shape.tag))),
  );

  function choose({ to, tag }: { to: Shape; tag: unknown }): void {
    const value = convert(at.value, branch, to, at.dimension);
    written.set(tag === undefined ? value : { ...(value as object), [shape.tag!]: tag });
  }
</script>

<div data-path={shape.tag && at.at(shape.tag).id}>
  <Field label={heading} hint={branch?.description}>
    <Select label={heading} value={chosen?.value} {options} onchange={(value) => choose(value!)} />
  </Field>
</div>
{#key branch}
  {#if branch?.kind === 'group'}
    <GroupEditor shape={branch} {at} omit={shape.tag ? [shape.tag] : []} />
  {:else if branch}
    <Editor shape={branch} at={written} label={branch.title ?? label} required />
  {/if}
{/key}
