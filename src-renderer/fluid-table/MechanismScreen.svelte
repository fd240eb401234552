<script lang="ts">
  import { FileInput, FlaskConical, Library } from 'lucide';
  import { untrack } from 'svelte';
  import { MECHANISM_NAMES, MECHANISM_TITLES } from '../../src-solver/fluids/library/mechanisms.ts';
  import type { Reaction } from '../../src-solver/fluids/mixture/mechanism.ts';
  import { readCantera, type CanteraMechanism } from '../../src-solver/fluids/mixture/read-cantera.ts';
  import { formatDiagnostic } from '../../src-solver/support/errors.ts';
  import { decodeText } from '../../src-solver/support/text.ts';
  import { importFiles } from '../project/import-files.ts';
  import type { Project } from '../project/project.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { pickFiles } from '../ui/files.ts';
  import { formatNumber } from '../ui/format.ts';
  import MenuButton from '../ui/MenuButton.svelte';
  import Notice from '../ui/Notice.svelte';
  import { messageOf, reportError } from '../ui/notifications.svelte.ts';
  import TextField from '../ui/TextField.svelte';
  import Toolbar from '../ui/Toolbar.svelte';
  import { followFluid } from './case-fluid.svelte.ts';
  import ReactionList from './ReactionList.svelte';

  let { project }: { project: Project } = $props();

  const BUILT_IN = MECHANISM_NAMES.map((value) => ({ value, label: MECHANISM_TITLES[value] }));
  const MOST_LISTED = 20;

  const fluid = untrack(() => followFluid(project));
  const mixture = $derived(!fluid.error && fluid.value?.spec.model === 'mixture' ? fluid.value.spec : undefined);

  let search = $state('');
  let chosen = $state<string>();
  let pending = $state.raw<{ file: File; mechanism: CanteraMechanism }>();

  const isShown = ({ equation, reactants, products }: Reaction): boolean =>
    equation.toLowerCase().includes(search.trim().toLowerCase()) &&
    (!mixture?.species.some(({ name }) => name === chosen) || Object.hasOwn({ ...reactants, ...products }, chosen!));

  async function chooseFile(): Promise<void> {
    const [file] = await pickFiles({ accept: '.yaml,.yml' });
    if (file)
      pending = { file, mechanism: readCantera(decodeText(new Uint8Array(await file.arrayBuffer())), file.name) };
  }

  async function adopt(): Promise<void> {
    const { file: picked, mechanism } = pending!;
    pending = undefined;
    const [file] = await importFiles(project.directory, 'fluids', [picked]);
    project.edit(['fluid'], {
      model: 'mixture',
      file,
      ...(mechanism.unsupported.length > 0 && { skipUnsupported: true }),
    });
  }

  const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
</script>

{#snippet sources(variant: 'ghost' | 'primary')}
  <Button {variant} icon={FileInput} onclick={() => chooseFile().catch(reportError)}>Import mechanism…</Button>
  <MenuButton
    icon={Library}
    label="Built-in mechanism"
    showLabel
    options={BUILT_IN}
    onchoose={(mechanism) => project.edit(['fluid'], { model: 'mixture', mechanism })}
  />
{/snippet}

<div class="screen">
  {#if mixture}
    <Toolbar label="Mechanism">
      {@render sources('ghost')}
      {#snippet end()}
        <span class="muted">{mixture.species.length} species, {countOf(mixture.reactions.length, 'reaction')}</span>
        <span class="search">
          <TextField
            label="Find a reaction"
            placeholder="Find a reaction"
            value={search}
            oninput={(text) => (search = text)}
          />
        </span>
      {/snippet}
    </Toolbar>
    <div class="species" role="group" aria-label="Species">
      {#each mixture.species as { name, molarMass } (name)}
        <button
          aria-pressed={name === chosen}
          title="{formatNumber(1000 * molarMass)} g/mol. Click to list only its reactions."
          onclick={() => (chosen = name === chosen ? undefined : name)}
        >
          {name}
        </button>
      {/each}
    </div>
    <div class="list">
      {#if fluid.value?.warnings.length}
        <div class="notice">
          <Notice tone="warning">
            Left out as unsupported: {countOf(fluid.value.warnings.length, 'reaction')}. The list of problems names
            them.
          </Notice>
        </div>
      {/if}
      <ReactionList reactions={mixture.reactions} {isShown} />
    </div>
  {:else if !fluid.isBusy}
    <EmptyState
      icon={FlaskConical}
      title={fluid.error ? 'The fluid cannot be read' : 'The fluid is not a reacting mixture'}
      text={fluid.error
        ? messageOf(fluid.error)
        : 'Import a mechanism in Cantera’s YAML format, or choose a built-in one.'}
    >
      {@render sources('primary')}
    </EmptyState>
  {/if}
</div>

{#if pending}
  {@const { phase, species, reactions, unsupported } = pending.mechanism}
  <Dialog
    title="Import {pending.file.name}"
    width={560}
    onclose={() => (pending = undefined)}
    onsubmit={() => adopt().catch(reportError)}
  >
    <p>The phase “{phase}” has {species.length} species and {countOf(reactions.length, 'reaction')}.</p>
    <p class="muted">{species.map(({ name }) => name).join(', ')}</p>
    {#if unsupported.length > 0}
      <Notice tone="warning">
        {countOf(unsupported.length, 'reaction')} would be left out, which may change the results:
        {#each unsupported.slice(0, MOST_LISTED) as found, index (index)}<p>{formatDiagnostic(found)}</p>{/each}
      </Notice>
    {/if}
    {#snippet footer()}
      <Button type="button" onclick={() => (pending = undefined)}>Cancel</Button>
      <Button type="submit" variant="primary">{unsupported.length > 0 ? 'Import without them' : 'Import'}</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .screen {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .search {
    width: 200px;
  }
  .species {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 5px;
    max-height: 110px;
    padding: 10px 12px;
    overflow-y: auto;
    border-bottom: 1px solid var(--border);
  }
  .species button {
    padding: 2px 10px;
    border: 1px solid var(--border-strong);
    border-radius: 12px;
  }
  .species button:hover {
    background: var(--bg-hover);
  }
  .species [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--bg-selected);
    color: var(--accent);
  }
  .list {
    flex: 1;
    overflow: auto;
  }
  .notice {
    margin: 10px 12px;
  }
</style>
