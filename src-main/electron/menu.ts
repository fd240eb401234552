import type { MenuItemConstructorOptions as Item } from 'electron';
import { COMMANDS, type CommandId } from '../../src-solver/service/commands.ts';
import type { RecentProject } from '../../src-solver/service/host-methods.ts';

export interface MenuActions {
  command(id: CommandId): void;
  open(directory: string): void;
}

const SEPARATOR: Item = { type: 'separator' };

export function menuTemplate(recent: readonly RecentProject[], actions: MenuActions, isMac: boolean): Item[] {
  const command = (id: CommandId): Item => ({
    label: COMMANDS[id].title,
    accelerator: COMMANDS[id].shortcut.replace('Ctrl', 'CmdOrCtrl'),
    // The page handles the keys, as it must in a browser; the menu only shows them.
    registerAccelerator: false,
    click: () => actions.command(id),
  });
  const recentItems = recent.map(({ directory }): Item => ({
    // A single & would mark a mnemonic.
    label: directory.replaceAll('&', '&&'),
    click: () => actions.open(directory),
  }));
  return [
    ...(isMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        command('startPage'),
        command('open'),
        { label: 'Open recent', enabled: recent.length > 0, submenu: recentItems },
        SEPARATOR,
        command('save'),
        SEPARATOR,
        { role: isMac ? 'close' : 'quit' },
      ],
    },
    {
      label: '&Edit',
      submenu: [
        command('undo'),
        command('redo'),
        SEPARATOR,
        ...(['cut', 'copy', 'paste', 'selectAll'] as const).map((role) => ({ role })),
      ],
    },
    {
      label: '&View',
      submenu: [
        ...(['palette', 'nextProblem', 'panel', 'theme'] as const).map(command),
        SEPARATOR,
        ...(['zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen'] as const).map((role) => ({ role })),
      ],
    },
    { label: '&Solve', submenu: (['run', 'stop', 'resume'] as const).map(command) },
    isMac ? { role: 'windowMenu' } : { label: '&Help', submenu: [{ role: 'about' }] },
  ];
}
