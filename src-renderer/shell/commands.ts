import { COMMANDS, type CommandId } from '../../src-solver/service/commands.ts';
import type { Project } from '../project/project.svelte.ts';
import { notify, reportError } from '../ui/notifications.svelte.ts';
import { theme } from '../ui/theme.svelte.ts';
import { workbench } from './workbench.svelte.ts';

const IS_MAC = navigator.userAgent.includes('Mac');

/** A box writes the last of what was typed when it loses the focus. */
function finishTyping(): void {
  const box = document.activeElement;
  if (!(box instanceof HTMLInputElement)) return;
  box.blur();
  box.focus();
}

let lastProblem = -1;

function showNextProblem(project: Project): void {
  workbench.panel = 'problems';
  project.showProblem(project.problems[(lastProblem = (lastProblem + 1) % project.problems.length)]);
}

/** False, with the first error shown, if the case is not ready to be solved. */
export function isReady(project: Project): boolean {
  finishTyping();
  // Errors found with the mesh may be out of date while a check is under way; the solver checks again anyway.
  const [error] = project.checks.isBusy ? project.textProblems : project.errors;
  if (!error) return true;
  workbench.panel = 'problems';
  project.showProblem(error);
  notify('Mend the problems in the case first.', 'warning');
  return false;
}

function solve(project: Project, resume: boolean): Promise<void> | undefined {
  if (!resume && !isReady(project)) return undefined;
  if (project.screen !== 'results') project.screen = 'runs';
  return project.solving.run(resume);
}

function focusNextPart(): void {
  const parts = [...document.querySelectorAll('[data-part]')];
  const next = parts[(parts.findIndex((part) => part.contains(document.activeElement)) + 1) % parts.length];
  next?.querySelector<HTMLElement>('[tabindex="0"], input, select, textarea, button:enabled')?.focus();
}

/** What a command does now, or nothing if it is not available. */
export function actionOf(id: CommandId): (() => unknown) | undefined {
  const { project } = workbench;
  if (id === 'open') return () => workbench.browseAndOpen();
  if (id === 'palette') return () => (workbench.showsPalette = true);
  if (id === 'theme') return () => workbench.setTheme(theme.dark ? 'light' : 'dark');
  if (!project) return undefined;
  const { history, solving } = project;
  const actions: Record<typeof id, (() => unknown) | false> = {
    startPage: () => workbench.close(),
    save: () => (finishTyping(), project.save()),
    undo: history.canUndo && (() => history.undo()),
    redo: history.canRedo && (() => history.redo()),
    run: !solving.isBusy && (() => solve(project, false)),
    resume: solving.canResume && (() => solve(project, true)),
    stop: solving.isBusy && (() => solving.stop()),
    nextProblem: project.problems.length > 0 && (() => showNextProblem(project)),
    nextPart: focusNextPart,
    panel: () => (workbench.panel = workbench.panel ? undefined : 'problems'),
  };
  return actions[id] || undefined;
}

export async function execute(id: CommandId): Promise<void> {
  try {
    await actionOf(id)?.();
  } catch (error) {
    reportError(error);
  }
}

export function shortcutOf(id: CommandId): string {
  const { shortcut } = COMMANDS[id];
  return IS_MAC ? shortcut.replace('Ctrl+', '⌘').replace('Shift+', '⇧') : shortcut;
}

export const tooltipOf = (id: CommandId): string => `${COMMANDS[id].title} (${shortcutOf(id)})`;

export function handleKey(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || !event.key || document.querySelector('dialog[open]')) return;
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  const chord = `${event.ctrlKey || event.metaKey ? 'Ctrl+' : ''}${event.shiftKey ? 'Shift+' : ''}${key}`;
  const ids = Object.keys(COMMANDS) as CommandId[];
  const id = chord === 'Ctrl+Y' ? 'redo' : ids.find((id) => COMMANDS[id].shortcut === chord);
  // A box that does not write to the case as you type keeps its own undo.
  const hasOwnUndo = (event.target as Element).matches?.(':is(input[type=text], textarea):not([data-case])');
  if (!id || ((id === 'undo' || id === 'redo') && hasOwnUndo)) return;
  event.preventDefault();
  void execute(id);
}
