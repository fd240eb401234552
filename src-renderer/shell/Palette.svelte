<!-- Finds any screen, command or setting by a few of its letters. -->
<script lang="ts">
  import Icon from '../ui/Icon.svelte';
  import { paletteEntries, type PaletteEntry } from './palette-entries.ts';
  import { workbench } from './workbench.svelte.ts';

  const entries = paletteEntries();
  let query = $state('');
  let active = $state(0);
  let dialog: HTMLDialogElement;

  const found = $derived.by(() => {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    const matches = entries.filter(({ title, detail, isSetting }) =>
      words.length === 0 ? !isSetting : words.every((word) => `${title} ${detail}`.toLowerCase().includes(word)),
    );
    const startsSo = ({ title }: PaletteEntry): number => Number(title.toLowerCase().startsWith(words[0] ?? ''));
    return matches.sort((a, b) => startsSo(b) - startsSo(a)).slice(0, 60);
  });

  function choose(entry: PaletteEntry | undefined): void {
    dialog.close();
    entry?.run();
  }

  function steer(event: KeyboardEvent): void {
    if (event.key === 'Enter') choose(found[active]);
    else if (event.key === 'ArrowDown') active = Math.min(active + 1, found.length - 1);
    else if (event.key === 'ArrowUp') active = Math.max(active - 1, 0);
    else return;
    event.preventDefault();
    document.getElementById(`entry-${active}`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<dialog
  bind:this={dialog}
  aria-label="Go to anything"
  closedby="any"
  onclose={() => (workbench.showsPalette = false)}
  {@attach (element) => element.showModal()}
>
  <input
    role="combobox"
    aria-label="Search"
    aria-expanded="true"
    aria-controls="entries"
    aria-activedescendant="entry-{active}"
    placeholder="Search screens, commands and settings"
    spellcheck="false"
    bind:value={query}
    oninput={() => (active = 0)}
    onkeydown={steer}
  />
  <div id="entries" role="listbox" aria-label="Matches">
    {#each found as entry, index (entry)}
      <button
        id="entry-{index}"
        role="option"
        tabindex="-1"
        aria-selected={index === active}
        onclick={() => choose(entry)}
      >
        <Icon icon={entry.icon} />
        <span class="ellipsis">{entry.title}</span>
        <small class="ellipsis">{entry.detail}</small>
      </button>
    {:else}
      <p class="muted">Nothing matches.</p>
    {/each}
  </div>
</dialog>

<style>
  dialog {
    width: 520px;
    margin-top: 8px;
    padding: 0;
    border: 0;
    border-radius: var(--radius-large);
    background: var(--bg-raised);
    box-shadow: var(--shadow);
    color: inherit;
  }
  dialog::backdrop {
    background: none;
  }
  input {
    width: 100%;
    padding: 11px 14px;
    border: 0;
    border-bottom: 1px solid var(--border);
    outline: 0;
    background: none;
    font-size: 13.5px;
  }
  div {
    max-height: 360px;
    padding: 5px;
    overflow: auto;
  }
  button,
  p {
    display: flex;
    align-items: center;
    gap: 9px;
    width: 100%;
    padding: 6px 9px;
    border-radius: var(--radius);
  }
  button:hover {
    background: var(--bg-hover);
  }
  button[aria-selected='true'] {
    background: var(--bg-selected);
  }
  button :global(svg),
  small {
    color: var(--text-muted);
  }
  small {
    margin-left: auto;
    font-size: var(--size-small);
  }
</style>
