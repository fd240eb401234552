<script lang="ts">
  import { FilePlus2, FolderOpen, Search } from 'lucide';
  import type { HostInfo } from '../../src-solver/service/host-methods.ts';
  import { call } from '../service/client.ts';
  import { execute, shortcutOf } from '../shell/commands.ts';
  import logo from '../../resources/icons/icon.svg';
  import ThemeButton from '../shell/ThemeButton.svelte';
  import Icon from '../ui/Icon.svelte';
  import { reportError } from '../ui/notifications.svelte.ts';
  import { VERSION } from '../../src-solver/support/version.ts';
  import NewProjectDialog from './NewProjectDialog.svelte';
  import RecentList from './RecentList.svelte';
  import Sketch from './Sketch.svelte';
  import { EMPTY_CASE, exampleStarter, TEMPLATE_STARTERS, type Starter } from './starters.ts';

  let { host }: { host: HostInfo } = $props();

  let examples = $state.raw<Starter[]>([]);
  let query = $state('');
  let chosen = $state.raw<Starter>();

  call('project.examples', {}).then((found) => (examples = found.map(exampleStarter)), reportError);

  const matching = $derived(
    examples.filter(({ name, title, description }) =>
      `${name} ${title} ${description}`.toLowerCase().includes(query.trim().toLowerCase()),
    ),
  );
</script>

<div class="page">
  <aside>
    <header>
      <img src={logo} alt="" width="46" height="46" />
      <div>
        <h1>Allmach</h1>
        <p class="muted">Any fluid, any speed</p>
      </div>
    </header>
    <button class="action" onclick={() => (chosen = EMPTY_CASE)}>
      <Icon icon={FilePlus2} size={16} />Empty project…
    </button>
    <button class="action" onclick={() => execute('open')}>
      <Icon icon={FolderOpen} size={16} />Open project…<kbd aria-hidden="true">{shortcutOf('open')}</kbd>
    </button>
    <RecentList recent={host.recent} />
    <footer><span>Version {VERSION}</span><ThemeButton /></footer>
  </aside>

  <main>
    <section aria-labelledby="templates">
      <div class="heading">
        <h2 id="templates">New case</h2>
        <p class="muted">Start from a geometry, with its mesh and boundaries in place.</p>
      </div>
      <div class="templates">
        {#each TEMPLATE_STARTERS as starter (starter.name)}
          <button class="tile" title={starter.description} onclick={() => (chosen = starter)}>
            <Sketch name={starter.name} />{starter.title}
          </button>
        {/each}
      </div>
    </section>

    <section aria-labelledby="examples">
      <div class="heading">
        <h2 id="examples">Examples</h2>
        <p class="muted">Complete cases. Open one and press Run.</p>
        <label>
          <Icon icon={Search} size={13} />
          <input
            class="control"
            type="search"
            aria-label="Filter the examples"
            placeholder="Filter"
            bind:value={query}
          />
        </label>
      </div>
      <div class="examples">
        {#each matching as starter (starter.name)}
          <button class="tile example" aria-label={starter.title} onclick={() => (chosen = starter)}>
            <span class="picture">
              {#if starter.picture}<img src={starter.picture} alt="" />{:else}<Sketch name={starter.name} />{/if}
            </span>
            <strong class="ellipsis">{starter.title}</strong>
            <span class="description muted">{starter.description}</span>
          </button>
        {:else}
          {#if query}<p class="muted">No example matches “{query}”.</p>{/if}
        {/each}
      </div>
    </section>
  </main>
</div>

{#if chosen}<NewProjectDialog starter={chosen} home={host.home} onclose={() => (chosen = undefined)} />{/if}

<style>
  .page {
    display: flex;
    flex: 1;
    min-height: 0;
  }
  aside {
    display: flex;
    flex: 0 0 256px;
    flex-direction: column;
    min-width: 0;
    padding: 30px 14px 10px;
    border-right: 1px solid var(--border);
    background: var(--bg-pane);
  }
  header,
  footer,
  .action,
  label {
    display: flex;
    align-items: center;
    gap: 10px;
  }
  header {
    gap: 12px;
    padding: 0 10px 24px;
  }
  h1 {
    font-size: 20px;
    letter-spacing: -0.02em;
    line-height: 1.15;
  }
  .action {
    padding: 7px 10px;
    border-radius: var(--radius);
    font-weight: 500;
  }
  .action:hover {
    background: var(--bg-hover);
  }
  .action :global(svg) {
    color: var(--accent);
  }
  kbd,
  footer {
    color: var(--text-faint);
    font: var(--size-small) var(--font);
  }
  kbd {
    margin-left: auto;
  }
  footer {
    justify-content: space-between;
    padding-left: 10px;
  }
  main {
    flex: 1;
    padding: 30px 36px 40px;
    overflow: auto;
  }
  section {
    max-width: 1400px;
    margin: 0 auto 30px;
  }
  .heading {
    display: flex;
    align-items: baseline;
    gap: 12px;
    margin-bottom: 12px;
  }
  h2 {
    font-size: 16px;
    letter-spacing: -0.01em;
  }
  label {
    position: relative;
    align-self: center;
    width: 190px;
    margin-left: auto;
    color: var(--text-faint);
  }
  label :global(svg) {
    position: absolute;
    left: 8px;
  }
  input {
    padding-left: 26px;
    color: var(--text);
  }
  .templates,
  .examples {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(100px, 1fr));
    gap: 10px;
  }
  .examples {
    grid-template-columns: repeat(auto-fill, minmax(212px, 1fr));
    gap: 14px;
  }
  .tile {
    display: flex;
    flex-direction: column;
    align-items: center;
    gap: 6px;
    padding: 12px 6px 9px;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius-large);
    background: var(--bg-raised);
    font-weight: 500;
    text-align: center;
    transition: border-color 0.12s;
  }
  .tile:hover {
    border-color: var(--accent);
  }
  .example {
    align-items: stretch;
    gap: 2px;
    padding: 0 0 11px;
    font-weight: inherit;
    text-align: left;
  }
  .picture {
    display: grid;
    place-items: center;
    margin-bottom: 7px;
    aspect-ratio: 16 / 9;
    background: var(--bg-view);
  }
  .picture img {
    width: 100%;
    aspect-ratio: inherit;
    object-fit: cover;
  }
  strong,
  .description {
    padding: 0 11px;
  }
  strong {
    font-weight: 600;
  }
  .description {
    display: -webkit-box;
    overflow: hidden;
    font-size: var(--size-small);
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
</style>
