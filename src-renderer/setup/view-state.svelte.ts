import { SvelteMap } from 'svelte/reactivity';
import type { QualityMeasure } from '../../src-solver/mesh/quality.ts';
import type { Camera } from '../../src-solver/post/scene/camera.ts';
import type { Project } from '../project/project.svelte.ts';
import { boundaryState } from './boundary-state.ts';

export type Colouring = 'boundaries' | 'blocks' | 'quality';

/** How the mesh is shown beside the forms. It lasts as long as the project is open. */
export class MeshViewState {
  colouring = $state<Colouring>('boundaries');
  measure = $state<QualityMeasure>('nonOrthogonality');
  showsEdges = $state(true);
  showsLabels = $state(true);
  showsWorst = $state(false);
  camera = $state.raw<Camera>();
  isImporting = $state(false);
  readonly visibility = new SvelteMap<string, boolean>();

  constructor(private readonly project: Project) {}

  /** A 3-D far field would hide the body, so it starts hidden. */
  isVisible(boundary: string): boolean {
    const hidesBody = this.project.dimension === 3 && boundaryState(this.project, boundary).type === 'far-field';
    return this.visibility.get(boundary) ?? (!hidesBody || this.project.place[1] === boundary);
  }
}

const states = new WeakMap<Project, MeshViewState>();

export function viewStateOf(project: Project): MeshViewState {
  if (!states.has(project)) states.set(project, new MeshViewState(project));
  return states.get(project)!;
}
