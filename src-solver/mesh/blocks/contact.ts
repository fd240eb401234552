import { InputError } from '../../support/errors.ts';
import { facesOf, locateInBlock, nodesOf, shortestEdgeOf } from '../lookup.ts';
import type { Mesh } from '../mesh.ts';
import { SurfaceTree } from '../surface-tree.ts';
import { add, formatPoint, scale, vectorAt } from '../vectors.ts';
import type { BlockSpec } from './block.ts';

/**
 * Refuses a side without a name that lies against another block but did not join it. It would otherwise take the
 * default boundary condition, and put a wall across the flow.
 */
export function checkContacts(mesh: Mesh, blocks: readonly BlockSpec[]): void {
  const blockOf = (face: number): string => locateInBlock(mesh, mesh.left[face])!.block.name;
  for (const { name } of blocks) {
    const unnamed = mesh.patches.filter((patch) => patch.name.replace(/_[ijk]m(in|ax)$/, '_') === `${name}_`);
    if (unnamed.length === 0) continue;
    const others = mesh.patches.flatMap((patch) => [...facesOf(patch)]).filter((face) => blockOf(face) !== name);
    const tree = new SurfaceTree(mesh, others);
    for (const face of unnamed.flatMap((patch) => [...facesOf(patch)])) {
      const points = Array.from(nodesOf(mesh, face), (node) => vectorAt(mesh.nodes, node));
      const centre = scale(points.reduce(add), 1 / points.length);
      if (tree.distanceTo(...centre) > 0.01 * shortestEdgeOf(mesh, face)) continue;
      throw new InputError({
        path: ['mesh', 'blocks', name],
        message: `Blocks ${name} and ${blockOf(tree.nearestFace)} touch at ${formatPoint(centre, mesh.dimension)}, but do not join: their nodes differ there, or they overlap.`,
        hint: 'Match their cells and grading, or split the larger block at the corner of the smaller. If this is a wall, name the side.',
      });
    }
  }
}
