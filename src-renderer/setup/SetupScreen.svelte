<!-- A section of the case as a form, beside the mesh. -->
<script lang="ts">
  import { Import } from 'lucide';
  import { Slot } from '../forms/slot.ts';
  import type { Project } from '../project/project.svelte.ts';
  import { sectionAt } from '../project/sections.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import SidePane from '../ui/SidePane.svelte';
  import BoundariesForm from './BoundariesForm.svelte';
  import { focusPlace } from './focus-place.ts';
  import ImportDialog from './ImportDialog.svelte';
  import MeshFacts from './MeshFacts.svelte';
  import MeshView from './MeshView.svelte';
  import Overview from './Overview.svelte';
  import SectionForm from './SectionForm.svelte';
  import { viewStateOf } from './view-state.svelte.ts';

  let { project }: { project: Project } = $props();

  const view = $derived(viewStateOf(project));
  const section = $derived(sectionAt(project.place[0]));
  const root = $derived(new Slot(project));

  const GENERAL_HELP = 'Numbers take units and formulas: 5 mm, 20 degC, 1 / Re. A bare number is in SI units.';
  let help = $derived.by(() => (void section, GENERAL_HELP));

  function showHelp({ target }: FocusEvent): void {
    help = (target as Element).closest<HTMLElement>('[data-help]')?.dataset.help || GENERAL_HELP;
  }

  function leaveField(): void {
    project.history.endGroup();
  }

  function followTarget(form: HTMLElement): void {
    if (!project.wantsFocus) return;
    // The cards on the way to it open one after another.
    setTimeout(() => {
      focusPlace(form, project.place);
      project.wantsFocus = false;
    });
  }
</script>

<SidePane title={section?.title ?? 'Overview'} width={400}>
  {#snippet actions()}
    {#if section?.key === 'mesh'}
      <Button variant="ghost" icon={Import} onclick={() => (view.isImporting = true)}>Import…</Button>
    {/if}
  {/snippet}
  {#snippet footer()}
    <p class="help" aria-live="polite">{help}</p>
  {/snippet}
  <div onfocusin={showHelp} onfocusout={leaveField} {@attach followTarget}>
    {#key section}
      <div class="form" data-path={section && root.child(section.key).id}>
        {#if !project.isReadable}
          <Notice tone="error">
            case.yaml cannot be read as it stands.
            {#snippet actions()}<Button onclick={() => (project.screen = 'text')}>Show</Button>{/snippet}
          </Notice>
        {:else if !section}
          <Overview {project} />
        {:else if section.key === 'boundaries'}
          <BoundariesForm {project} />
        {:else}
          <SectionForm {section} at={root.at(section.key)} />
        {/if}
      </div>
    {/key}
  </div>
  {#if section?.key === 'mesh' && project.checks.mesh}<MeshFacts mesh={project.checks.mesh} {view} />{/if}
</SidePane>
{#if view.isImporting}<ImportDialog {project} onclose={() => (view.isImporting = false)} />{/if}
<MeshView {project} />

<style>
  .help {
    min-height: 50px;
    padding: 8px 14px;
    border-top: 1px solid var(--border);
    background: var(--bg-pane);
    color: var(--text-muted);
    font-size: var(--size-small);
  }
  .form {
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 12px 14px 16px;
  }
</style>
