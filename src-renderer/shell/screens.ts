import * as icons from 'lucide';
import type { Component } from 'svelte';
import type { Project } from '../project/project.svelte.ts';

export interface Screen {
  readonly id: string;
  readonly title: string;
  readonly icon: icons.IconNode;
  /** A heading of the case tree, or the section of the case that it hangs under, such as `fluid`. */
  readonly under: 'setup' | 'solution' | 'studies' | 'mesh' | 'fluid';
  readonly load: () => Promise<{ default: Component<{ project: Project }> }>;
}

/** Every screen but the case's own sections, which come from its schema. One entry each, in the tree's order. */
export const SCREENS: readonly Screen[] = [
  {
    id: 'text',
    title: 'Case file',
    icon: icons.FileCode,
    under: 'setup',
    load: () => import('../setup/TextScreen.svelte'),
  },
  {
    id: 'partitions',
    title: 'Partitions',
    icon: icons.Boxes,
    under: 'mesh',
    load: () => import('../partitions/PartitionScreen.svelte'),
  },
  {
    id: 'fluid-table',
    title: 'Property table',
    icon: icons.Table2,
    under: 'fluid',
    load: () => import('../fluid-table/TableScreen.svelte'),
  },
  {
    id: 'reactions',
    title: 'Reactions',
    icon: icons.FlaskConical,
    under: 'fluid',
    load: () => import('../fluid-table/MechanismScreen.svelte'),
  },
  // Under the case's sections

  {
    id: 'runs',
    title: 'Runs',
    icon: icons.Activity,
    under: 'solution',
    load: () => import('../run/RunsScreen.svelte'),
  },
  // Solution
  {
    id: 'results',
    title: 'Results',
    icon: icons.Layers,
    under: 'solution',
    load: () => import('../results/ResultsScreen.svelte'),
  },

  // Studies
  {
    id: 'grid-study',
    title: 'Grid study',
    icon: icons.Grid2x2Check,
    under: 'studies',
    load: () => import('../studies/GridStudyScreen.svelte'),
  },
  {
    id: 'sweep',
    title: 'Sweep',
    icon: icons.ChartSpline,
    under: 'studies',
    load: () => import('../studies/SweepScreen.svelte'),
  },
  {
    id: 'report',
    title: 'Report',
    icon: icons.FileText,
    under: 'studies',
    load: () => import('../studies/ReportScreen.svelte'),
  },
];

export const loadScreen = (id: string): ReturnType<Screen['load']> =>
  SCREENS.find((screen) => screen.id === id)?.load() ?? import('../setup/SetupScreen.svelte');
