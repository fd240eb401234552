import * as icons from 'lucide';
import type { Component } from 'svelte';
import type { Project } from '../project/project.svelte.ts';

export interface Screen {
  readonly id: string;
  readonly title: string;
  readonly icon: icons.IconNode;
  /** A heading of the case tree, or the section of the case that it hangs under, such as `fluid`. */
  readonly under: 'solution' | 'studies' | 'mesh' | 'fluid';
  readonly load: () => Promise<{ default: Component<{ project: Project }> }>;
}

/** Every screen but the case's own sections, which come from its schema. One entry each, in the tree's order. */
export const SCREENS: readonly Screen[] = [
  // Under the case's sections

  // Solution

  // Studies
];
