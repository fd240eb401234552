/** Changes to the mesh's boundaries, written as entries of `mesh.boundaries`. */
import { replaceBoundaryName } from '../forms/references.ts';
import { Slot } from '../forms/slot.ts';
import { listOf } from '../forms/values.ts';
import type { Project } from '../project/project.svelte.ts';

export function addMeshEdit(project: Project, edit: Readonly<Record<string, unknown>>): void {
  const edits = new Slot(project).at('mesh', 'boundaries');
  edits.at(listOf(edits.value).length).set(edit);
}

/** Its condition and the outputs on it follow. A name that exists already merges the two, and keeps its condition. */
export function renameBoundary(project: Project, from: string, name: string): void {
  const root = new Slot(project);
  project.history.asOneStep(() => {
    addMeshEdit(project, { name, from });
    replaceBoundaryName(project, from, name);
    const conditions = root.at('boundaries');
    if (conditions.keys().includes(name)) conditions.child(from).set(undefined);
    else conditions.child(from).rename(name);
  });
  project.select(['boundaries', name]);
}
