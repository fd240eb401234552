<!-- case.yaml as text: for those who prefer it, and to mend a file that is not valid YAML. -->
<script lang="ts">
  import { sentenceOf } from '../project/problems.ts';
  import type { Project } from '../project/project.svelte.ts';
  import Toolbar from '../ui/Toolbar.svelte';
  import { highlight } from './highlight.ts';

  let { project }: { project: Project } = $props();

  const { history } = $derived(project);
  const lines = $derived(history.text.split('\n'));
  const problems = $derived(project.problems.filter(({ file }) => file === 'case.yaml'));

  /** Typing is undone line by line. */
  function type(text: string): void {
    history.change(text, `text ${text.split('\n').length}`);
  }
</script>

<div class="screen">
  <Toolbar label="Case file">
    <h2>case.yaml</h2>
    <span class="muted ellipsis">{project.directory}</span>
  </Toolbar>
  <div class="scroll">
    <div class="sheet">
      <ol aria-hidden="true">
        {#each lines as line, index (index)}
          {@const problem = problems.find((problem) => problem.line === index + 1)}
          <li class={problem?.severity}>
            {#each highlight(line) as { kind, text }, part (part)}<span class={kind}>{text}</span>{/each}
            {#if problem}<span class="message">{sentenceOf(problem)}</span>{/if}
          </li>
        {/each}
      </ol>
      <textarea aria-label="case.yaml" data-case wrap="off" spellcheck="false" bind:value={() => history.text, type}
      ></textarea>
    </div>
  </div>
</div>

<style>
  .screen {
    display: flex;
    flex-direction: column;
  }
  h2 {
    padding: 0 6px;
    font-size: 13.5px;
  }
  .scroll {
    flex: 1;
    overflow: auto;
  }
  /* The text is typed into a transparent box that lies exactly over its coloured copy. */
  .sheet {
    position: relative;
    width: max-content;
    min-width: 100%;
    min-height: 100%;
    font: 12.5px / 20px var(--font-mono);
  }
  ol {
    margin: 0;
    padding: 10px 0 40px;
    counter-reset: line;
  }
  li {
    display: flex;
    height: 20px;
    padding-right: 40px;
    white-space: pre;
  }
  li::before {
    flex: 0 0 56px;
    padding-right: 16px;
    color: var(--text-faint);
    text-align: right;
    content: counter(line);
    counter-increment: line;
  }
  textarea {
    position: absolute;
    inset: 0;
    padding: 10px 0 0 56px;
    overflow: hidden;
    border: 0;
    outline: 0;
    background: none;
    color: transparent;
    caret-color: var(--text);
    resize: none;
  }
  textarea::selection {
    background: var(--bg-selected);
  }
  .key {
    color: var(--accent);
  }
  .number {
    color: var(--success);
  }
  .comment {
    color: var(--text-faint);
  }
  .error,
  .warning {
    --tone: var(--error);
    background: color-mix(in srgb, var(--tone) 9%, transparent);
  }
  .warning {
    --tone: var(--warning);
  }
  .message {
    margin-left: 32px;
    color: var(--tone);
    font-family: var(--font);
  }
</style>
