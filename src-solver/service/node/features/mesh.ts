/** What takes the mesh of a case that is still being edited. */
import * as z from 'zod';
import { describeCase } from '../../../case/describe.ts';
import { measureQuality, QUALITY_MEASURES, type MeshQuality, type QualityMeasure } from '../../../mesh/quality.ts';
import { lazy, type Grid } from '../../../post/domain.ts';
import { loadCase, loadMesh } from '../../../project/node/project.ts';
import { InputError } from '../../../support/errors.ts';
import { summariseMesh } from '../../preview/mesh-summary.ts';
import { blockOfEachCell, cutIntoPieces } from '../../preview/pieces.ts';
import { shapeOfCells } from '../../preview/shapes.ts';
import { method } from '../method.ts';

/** `key` is the window's name for the mesh, which stays the same through edits that cannot change it. */
const request = z.object({ project: z.string(), text: z.string(), key: z.string() });

interface Built {
  readonly grid: Grid;
  quality(): MeshQuality;
}

let last: { key: string; built: Promise<Built> } | undefined;

function meshOf({ project, text, key }: z.output<typeof request>): Promise<Built> {
  if (last?.key !== key) {
    const built = loadMesh(project, { text, unchecked: true }).then((grid) => ({
      grid,
      quality: lazy(() => measureQuality(grid.mesh, grid.geometry)),
    }));
    last = { key, built };
    // A fault names lines of the text, and may be mended in a file, so it is not kept.
    built.catch(() => last?.built === built && (last = undefined));
  }
  return last.built;
}

export default {
  summary: method(request, async (params) => {
    const { grid, quality } = await meshOf(params);
    return summariseMesh(grid, quality());
  }),

  /** The measure in every cell, and the shape of the worst. */
  quality: method(
    request.extend({ measure: z.enum(Object.keys(QUALITY_MEASURES) as QualityMeasure[]) }),
    async (params) => {
      const { grid, quality } = await meshOf(params);
      const { values, worstCell } = quality()[params.measure];
      return { values, worst: shapeOfCells(grid.mesh, (cell) => cell === worstCell) };
    },
  ),

  /** The partitions that the solver would use on this many workers, or the blocks, as pieces to draw. */
  pieces: method(request.extend({ workers: z.int().min(1).max(1024), byBlock: z.boolean() }), async (params) => {
    const { grid } = await meshOf(params);
    const { partitionMesh } = await import('../../../parallel/partition-mesh.ts');
    // Periodic boundaries join cells, and so move the cuts. An incomplete case is shown without them.
    const loaded = await loadCase(params.project, { text: params.text, grid }).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
    });
    const periodic = loaded?.problem.periodic ?? [];
    const { partition, partitionCount, ...rest } = partitionMesh(grid.mesh, grid.geometry, params.workers, periodic);
    const pieces = params.byBlock
      ? cutIntoPieces(grid, blockOfEachCell(grid), grid.mesh.blocks.length, [])
      : cutIntoPieces(grid, partition, partitionCount, periodic);
    return { ...rest, partitionCount, pieces };
  }),

  /** The whole case, as the solver would take it. */
  check: method(request, async (params) => {
    const { grid } = await meshOf(params);
    const loaded = await loadCase(params.project, { text: params.text, grid });
    return { warnings: loaded.warnings, figures: describeCase(loaded) };
  }),
};
