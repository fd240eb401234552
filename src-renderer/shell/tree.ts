import * as icons from 'lucide';
import { startsWith } from '../forms/values.ts';
import type { Problem } from '../project/problems.ts';
import type { Project } from '../project/project.svelte.ts';
import { sectionAt, SECTIONS, type CaseSection } from '../project/sections.ts';
import { SCREENS, type Screen } from './screens.ts';

export interface TreeNode {
  readonly id: string;
  readonly title: string;
  readonly icon: icons.IconNode;
  readonly level: 1 | 2;
  readonly isSelected: boolean;
  readonly problems: readonly Problem[];
  /** Set and without errors. An optional part that is left out is neither complete nor wanting. */
  readonly isComplete?: boolean;
  select(): void;
}

export interface TreeGroup {
  readonly title: string;
  readonly nodes: readonly TreeNode[];
}

function screenNodes(project: Project, under: Screen['under'] | string, level: 1 | 2 = 1): TreeNode[] {
  return SCREENS.filter((screen) => screen.under === under).map(({ id, title, icon }) => ({
    id,
    title,
    icon,
    level,
    isSelected: project.screen === id,
    problems: id === 'text' && !project.isReadable ? project.problems : [],
    select: () => (project.screen = id),
  }));
}

function sectionNode(project: Project, { key, title, icon }: CaseSection): TreeNode {
  return {
    id: `setup-${key}`,
    title,
    icon,
    level: 1,
    isSelected: project.screen === 'setup' && project.place[0] === key,
    problems: project.problems.filter(({ path }) => startsWith(path, [key])),
    isComplete: Object.keys(project.chosen[key] ?? {}).length > 0,
    select: () => project.select([key]),
  };
}

export function treeOf(project: Project): TreeGroup[] {
  const overview: TreeNode = {
    id: 'setup',
    title: 'Overview',
    icon: icons.LayoutDashboard,
    level: 1,
    isSelected: project.screen === 'setup' && !sectionAt(project.place[0]),
    problems: project.isReadable ? project.problems.filter(({ path }) => !sectionAt(path?.[0])) : [],
    select: () => project.select([]),
  };
  const sections = SECTIONS.flatMap((section) => [
    sectionNode(project, section),
    ...screenNodes(project, section.key, 2),
  ]);
  return [
    { title: 'Set-up', nodes: [overview, ...sections, ...screenNodes(project, 'setup')] },
    { title: 'Solution', nodes: screenNodes(project, 'solution') },
    { title: 'Studies', nodes: screenNodes(project, 'studies') },
  ];
}
