/** The commands that the window carries out. Its palette and keys, and Electron's menus, are all made from this. */
export const COMMANDS = {
  startPage: { title: 'Start page', shortcut: 'Ctrl+Shift+H' },
  open: { title: 'Open project…', shortcut: 'Ctrl+O' },
  save: { title: 'Save', shortcut: 'Ctrl+S' },
  undo: { title: 'Undo', shortcut: 'Ctrl+Z' },
  redo: { title: 'Redo', shortcut: 'Ctrl+Shift+Z' },
  run: { title: 'Run', shortcut: 'Ctrl+Enter' },
  stop: { title: 'Stop', shortcut: 'Ctrl+.' },
  resume: { title: 'Resume', shortcut: 'Ctrl+Shift+Enter' },
  palette: { title: 'Go to anything…', shortcut: 'Ctrl+K' },
  nextProblem: { title: 'Go to the next problem', shortcut: 'F8' },
  nextPart: { title: 'Focus the next part of the window', shortcut: 'F6' },
  panel: { title: 'Show or hide problems and log', shortcut: 'Ctrl+J' },
  theme: { title: 'Switch between light and dark', shortcut: 'Ctrl+Shift+L' },
} as const;

export type CommandId = keyof typeof COMMANDS;
