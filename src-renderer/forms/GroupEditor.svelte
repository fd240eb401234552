<script lang="ts">
  import { ChevronDown, ChevronRight, Plus, X } from 'lucide';
  import { SvelteSet } from 'svelte/reactivity';
  import { sentenceOf } from '../project/problems.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import Contents from './Contents.svelte';
  import Editor from './Editor.svelte';
  import { humanise } from './labels.ts';
  import { isProminent } from './prominence.ts';
  import { isInline, memberOf, type Member, type ShapeOf } from './shape.ts';
  import type { Slot } from './slot.ts';
  import { newValue } from './values.ts';

  /** `omit` names the members that something else edits. */
  let { shape, at, omit = [] }: { shape: ShapeOf<'group'>; at: Slot; omit?: readonly string[] } = $props();

  let showsAll = $state(false);
  /** A member that has been in view stays there, so that emptying its box does not make it vanish. */
  const seen = new SvelteSet<string>();

  const members = $derived(shape.members.filter(({ key }) => !omit.includes(key)));
  const folded = $derived(members.filter((member) => !seen.has(member.key) && !isProminent(member, at)));
  const visible = $derived(members.filter((member) => showsAll || !folded.includes(member)));
  const strays = $derived(at.keys().filter((key) => !memberOf(shape, key)));

  const titleOf = ({ key, shape }: Member): string => shape.title ?? humanise(key);

  /** An optional card that is not in the case is offered as a button. */
  const isOffer = ({ key, shape, required }: Member): boolean =>
    !required && at.at(key).value === undefined && !(shape.kind === 'union' ? shape.branches : [shape]).some(isInline);

  /** What the group is named after, such as the blocks of a block mesh, needs no card of its own. */
  const isEssence = (member: Member): boolean =>
    member.required && !isInline(member.shape) && member.shape.title === shape.title && shape.title !== undefined;

  function add({ key, shape }: Member): void {
    at.at(key).set(newValue(shape, at.dimension));
    at.project.reveal(at.at(key).path);
  }
</script>

{#each visible.filter((member) => !isOffer(member)) as member (member.key)}
  {@const props = { shape: member.shape, at: at.at(member.key), label: titleOf(member) }}
  {#if isEssence(member)}
    <div class="essence" data-path={props.at.id}><Contents {...props} heading={props.label} /></div>
  {:else}
    <div onfocusin={() => showsAll || seen.add(member.key)}><Editor {...props} required={member.required} /></div>
  {/if}
{/each}

{#each strays as key (key)}
  {@const [problem] = at.at(key).problems}
  <div data-path={at.at(key).id}>
    <Notice tone="error">
      {problem ? sentenceOf(problem) : `"${key}" is not a known key here.`}
      {#snippet actions()}
        <IconButton icon={X} label="Remove {key}" onclick={() => at.at(key).set(undefined)} />
      {/snippet}
    </Notice>
  </div>
{/each}

{#if visible.some(isOffer) || folded.length > 0}
  <div class="offers">
    {#each visible.filter(isOffer) as member (member.key)}
      <Button
        variant="ghost"
        icon={Plus}
        title={member.shape.description}
        data-path={at.at(member.key).id}
        aria-label="Add {titleOf(member)}"
        onclick={() => add(member)}
      >
        {titleOf(member)}
      </Button>
    {/each}
    {#if folded.length > 0}
      <Button
        variant="ghost"
        style="color: var(--text-muted)"
        icon={showsAll ? ChevronDown : ChevronRight}
        aria-expanded={showsAll}
        onclick={() => (showsAll = !showsAll)}
      >
        {showsAll ? 'Fewer settings' : 'More settings'}
      </Button>
    {/if}
  </div>
{/if}

<style>
  .essence {
    display: flex;
    flex-direction: column;
    gap: 6px;
  }
  .offers {
    display: flex;
    flex-wrap: wrap;
    margin-left: -7px;
  }
</style>
