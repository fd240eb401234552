import { Command, FolderOpen, type IconNode } from 'lucide';
import { COMMANDS, type CommandId } from '../../src-solver/service/commands.ts';
import { humanise } from '../forms/labels.ts';
import type { Shape } from '../forms/shape.ts';
import { Slot } from '../forms/slot.ts';
import { branchOf } from '../forms/values.ts';
import { SECTIONS } from '../project/sections.ts';
import { actionOf, execute, shortcutOf } from './commands.ts';
import { treeOf } from './tree.ts';
import { workbench } from './workbench.svelte.ts';

export interface PaletteEntry {
  readonly title: string;
  readonly detail: string;
  readonly icon: IconNode;
  /** There are many, so they show only once something is typed. */
  readonly isSetting?: boolean;
  run(): unknown;
}

/** The titled parts that a form shows inside this one. */
function partsOf(shape: Shape | undefined, at: Slot): [key: string, title: string, shape: Shape][] {
  if (shape?.kind === 'union') return partsOf(branchOf(shape, at.value), at);
  if (shape?.kind === 'record') return at.keys().map((key) => [key, key, shape.item]);
  return shape?.kind === 'group'
    ? shape.members.map(({ key, shape }) => [key, shape.title ?? humanise(key), shape])
    : [];
}

function settingsIn(shape: Shape, at: Slot, detail: string, icon: IconNode): PaletteEntry[] {
  return partsOf(shape, at).flatMap(([key, title, part]) => {
    const inner = at.at(key);
    const entry = { title, detail, icon, isSetting: true, run: () => at.project.reveal(inner.path) };
    return [entry, ...(inner.value === undefined ? [] : settingsIn(part, inner, `${detail} › ${title}`, icon))];
  });
}

export function paletteEntries(): PaletteEntry[] {
  const { project, host } = workbench;
  const commands = (Object.keys(COMMANDS) as CommandId[])
    .filter((id) => id !== 'palette' && actionOf(id))
    .map((id) => ({ title: COMMANDS[id].title, detail: shortcutOf(id), icon: Command, run: () => execute(id) }));
  const recent = (host?.recent ?? [])
    .filter(({ directory }) => directory !== project?.directory)
    .map(({ title, directory }) => ({
      title,
      detail: 'Recent',
      icon: FolderOpen,
      run: () => workbench.open(directory),
    }));
  if (!project) return [...commands, ...recent];
  const screens = treeOf(project).flatMap((group) =>
    group.nodes.map(({ title, icon, select }) => ({ title, detail: group.title, icon, run: select })),
  );
  const settings = SECTIONS.flatMap(({ key, title, shape, icon }) =>
    settingsIn(shape, new Slot(project).at(key), title, icon),
  );
  return [...commands, ...screens, ...recent, ...settings];
}
