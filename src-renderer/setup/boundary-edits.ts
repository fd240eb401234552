/** Changes to the mesh's boundaries, written as entries of `mesh.boundaries`. */
import type { Shape } from '../forms/shape.ts';
import { Slot } from '../forms/slot.ts';
import { branchOf, listOf } from '../forms/values.ts';
import type { Project } from '../project/project.svelte.ts';
import { CASE_SHAPE } from '../project/sections.ts';

export function addMeshEdit(project: Project, edit: Readonly<Record<string, unknown>>): void {
  const edits = new Slot(project).at('mesh', 'boundaries');
  edits.at(listOf(edits.value).length).set(edit);
}

/** Every place in the case that names a boundary, such as the surface of a force. */
function boundaryReferences(shape: Shape | undefined, at: Slot): Slot[] {
  if (at.value === undefined) return [];
  switch (shape?.kind) {
    case 'text':
      return shape.names === 'boundary' ? [at] : [];
    case 'union':
      return boundaryReferences(branchOf(shape, at.value), at);
    case 'group':
      return shape.members.flatMap((member) => boundaryReferences(member.shape, at.at(member.key)));
    case 'record':
      return at.keys().flatMap((key) => boundaryReferences(shape.item, at.at(key)));
    case 'list':
      return listOf(at.value).flatMap((_, index) => boundaryReferences(shape.itemAt(index), at.at(index)));
    default:
      return [];
  }
}

/** Its condition and the outputs on it follow. A name that exists already merges the two, and keeps its condition. */
export function renameBoundary(project: Project, from: string, name: string): void {
  const root = new Slot(project);
  project.history.asOneStep(() => {
    addMeshEdit(project, { name, from });
    for (const reference of boundaryReferences(CASE_SHAPE, root)) {
      if (String(reference.value) === from) reference.set(name);
    }
    const conditions = root.at('boundaries');
    if (conditions.keys().includes(name)) conditions.child(from).set(undefined);
    else conditions.child(from).rename(name);
  });
  project.select(['boundaries', name]);
}
