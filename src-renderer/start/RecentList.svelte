<script lang="ts">
  import { X } from 'lucide';
  import type { RecentProject } from '../../src-solver/service/host-methods.ts';
  import { nameOf } from '../project/project.svelte.ts';
  import { call } from '../service/client.ts';
  import { workbench } from '../shell/workbench.svelte.ts';
  import { formatMoment } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { reportError } from '../ui/notifications.svelte.ts';

  let { recent }: { recent: readonly RecentProject[] } = $props();

  async function forget(directory: string): Promise<void> {
    await call('host.forget', { directory });
    await workbench.refreshHost();
  }
</script>

<h2>Recent</h2>
<ul aria-label="Recent projects">
  {#each recent as { directory, title, opened } (directory)}
    <li>
      <button class="project" title={directory} onclick={() => workbench.open(directory).catch(reportError)}>
        <span class="ellipsis">{title}</span>
        <small class="ellipsis">{nameOf(directory)} · {formatMoment(opened)}</small>
      </button>
      <span class="forget">
        <IconButton icon={X} label="Remove from this list" onclick={() => forget(directory)} />
      </span>
    </li>
  {:else}
    <li class="none">Projects that you open will be listed here.</li>
  {/each}
</ul>

<style>
  h2 {
    padding: 24px 10px 6px;
    color: var(--text-faint);
    font-size: 10.5px;
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
  ul {
    flex: 1;
    overflow: hidden auto;
  }
  li {
    display: flex;
    align-items: center;
    border-radius: var(--radius);
  }
  li:not(.none):hover {
    background: var(--bg-hover);
  }
  li:not(:hover, :focus-within) .forget {
    opacity: 0;
  }
  .project,
  .none {
    display: grid;
    flex: 1;
    padding: 6px 10px;
  }
  .project span {
    font-weight: 500;
  }
  small,
  .none {
    color: var(--text-faint);
    font-size: var(--size-small);
  }
</style>
