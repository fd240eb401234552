import { add, between, scale, subtract } from '../../src-solver/mesh/vectors.ts';
import { boundsOfShapes, type Layer } from '../../src-solver/post/scene/layer.ts';
import type { ResultOf } from '../../src-solver/service/methods.ts';
import type { BlockSummary } from '../../src-solver/service/preview/mesh-summary.ts';
import type { CellShape } from '../../src-solver/service/preview/shapes.ts';
import type { Vector3 } from '../../src-solver/support/vector.ts';
import { blockAxes, blockOf, joinScenes, paint, seriesToken, tint, type Scene } from '../setup/scene.ts';
import { theme } from '../ui/theme.svelte.ts';

export type Cut = ResultOf<'mesh.pieces'> & { readonly byBlock: boolean };

export interface PartitionLook {
  colouring: 'partition' | 'block' | 'tile' | 'red-black';
  /** From 0 to 1. */
  explode: number;
  edges: boolean;
  interfaces: boolean;
  halos: boolean;
  axes: boolean;
  selected?: number;
}

const MOST_LABELS = 32;

function moved(shape: CellShape, shift: Vector3): CellShape {
  return shift.some(Boolean) ? { ...shape, points: shape.points.map((value, k) => value + shift[k % 3]) } : shape;
}

function colouringOf(cut: Cut, { colouring }: PartitionLook, piece: number, strength: number): Partial<Layer> {
  const series = Array.from({ length: 8 }, (_, index) => tint(seriesToken(index), strength));
  const { cells } = cut.pieces[piece].shape;
  if (colouring === 'tile') return { cellColours: paint(cells, series, (cell) => cut.tile[cell]) };
  if (colouring !== 'red-black') return { colour: series[piece % series.length] };
  // An unstructured mesh may need more than two colours.
  return { cellColours: paint(cells, ['#d9474d', '#2b303a', ...series], (cell) => cut.colour[cell]) };
}

/** The id of a piece's own layer is its number. */
export function partitionScene(cut: Cut, blocks: readonly BlockSummary[], look: PartitionLook): Scene {
  const { min, max } = boundsOfShapes(cut.pieces.map(({ shape }) => shape))!;
  const middle = between(min, max, 0.5);
  const shifts = cut.pieces.map(({ centre }) => scale(subtract(centre, middle), look.explode));
  const edges = look.edges ? tint('--text', 0.45) : undefined;

  const isUncluttered = min[2] === max[2] && cut.pieces.length <= MOST_LABELS;
  const pieces = cut.pieces.map(({ shape, centre }, index): Scene => {
    const strength = look.selected === undefined ? 0.78 : look.selected === index ? 0.95 : 0.35;
    const text = cut.byBlock ? blocks[index].name : String(index + 1);
    return {
      layers: [
        { ...moved(shape, shifts[index]), ...colouringOf(cut, look, index, strength), id: String(index), edges },
      ],
      labels: isUncluttered || look.selected === index ? [{ text, position: add(centre, shifts[index]) }] : [],
    };
  });

  const overlays = cut.pieces.map(({ halo, interfaces }, index): Scene => {
    const overlay = (id: string, shape: CellShape, colour: string): Layer[] =>
      shape.cells.length > 0
        ? [{ ...moved(shape, shifts[index]), id: `${id} ${index}`, colour, lineWidth: 2, pickable: false }]
        : [];
    const hasHalo = look.halos && (look.selected ?? index) === index;
    const layers = [
      ...(hasHalo ? overlay('halo', halo, theme.colour('--warning')) : []),
      ...(look.interfaces ? overlay('interfaces', interfaces, tint('--text', interfaces.lines ? 1 : 0.35)) : []),
    ];
    return { layers, labels: [] };
  });

  /** A block's axes move with the piece that holds its first cell. */
  const axes = (look.axes ? blocks : []).map((block) => {
    const holds = ({ shape }: Cut['pieces'][number]): boolean => shape.cells.includes(block.firstCell);
    return blockAxes(block, shifts[cut.byBlock ? blockOf(blocks, block.firstCell) : cut.pieces.findIndex(holds)]);
  });
  return joinScenes([...pieces, ...overlays, ...axes]);
}
