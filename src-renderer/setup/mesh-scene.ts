/** What the mesh view draws. A layer's id is `interior`, or `patch ` and a boundary's name. */
import { QUALITY_MEASURES } from '../../src-solver/mesh/quality.ts';
import { add, distance, scale } from '../../src-solver/mesh/vectors.ts';
import type { Bounds } from '../../src-solver/post/domain.ts';
import type { ColourScale } from '../../src-solver/post/scene/colour-scale.ts';
import { boundsOfShapes, type Layer } from '../../src-solver/post/scene/layer.ts';
import type { ResultOf } from '../../src-solver/service/methods.ts';
import type { MeshSummary } from '../../src-solver/service/preview/mesh-summary.ts';
import type { CellShape } from '../../src-solver/service/preview/shapes.ts';
import type { Project } from '../project/project.svelte.ts';
import { theme } from '../ui/theme.svelte.ts';
import { boundaryState } from './boundary-state.ts';
import { blockAxes, blockOf, joinScenes, paint, seriesToken, tint, type Scene } from './scene.ts';
import type { MeshViewState } from './view-state.svelte.ts';

export const PATCH_PREFIX = 'patch ';

/** More labels than this would hide the mesh. */
const MOST_LABELS = 24;

export interface SceneInput {
  readonly project: Project;
  readonly mesh: MeshSummary;
  readonly view: MeshViewState;
  readonly quality?: ResultOf<'mesh.quality'>;
  readonly selectedPatch?: string;
  readonly selectedBlock?: string;
  readonly hoveredPatch?: string;
}

function qualityScale({ mesh, view }: SceneInput): ColourScale {
  const { title, unit } = QUALITY_MEASURES[view.measure];
  const { worst } = mesh.quality[view.measure];
  const min = view.measure.endsWith('Ratio') ? 1 : 0;
  // A perfect mesh would otherwise have its round-off spread over the whole scale.
  return { title, unit, map: 'viridis', min, max: Math.max(worst, min + 0.01), log: min > 0 && worst > 100 };
}

/** The colours of cells when they show blocks or quality. */
function cellLook(input: SceneInput, { cells }: CellShape): Partial<Layer> | undefined {
  const { mesh, view, quality, selectedBlock } = input;
  if (view.colouring === 'quality' && quality) {
    return { scale: qualityScale(input), cellValues: Float32Array.from(cells, (cell) => quality.values[cell]) };
  }
  if (view.colouring !== 'blocks' || mesh.blocks.length === 0) return undefined;
  const palette = mesh.blocks.map(({ name }, index) => tint(seriesToken(index), name === selectedBlock ? 0.6 : 0.28));
  return { cellColours: paint(cells, palette, (cell) => blockOf(mesh.blocks, cell)) };
}

function patches(input: SceneInput, edges: string | undefined): Scene {
  const { project, mesh, view, selectedPatch, hoveredPatch } = input;
  // In 3-D the names of far sides would seem to lie on near ones.
  const isUncluttered = mesh.dimension === 2 && mesh.patches.length <= MOST_LABELS;
  const hasSelection = mesh.patches.some(({ name }) => name === selectedPatch);
  const scenes = mesh.patches.map(({ name, shape, anchor }, index): Scene => {
    if (!view.isVisible(name)) return { layers: [], labels: [] };
    const { type, colour } = boundaryState(project, name);
    // Boundaries that have no condition yet must still be told apart.
    const token = type ? colour : seriesToken(index);
    const [isSelected, isHovered] = [name === selectedPatch, name === hoveredPatch];
    // The selected boundary may lie behind the others.
    const isVeiled = hasSelection && !isSelected;
    const fill = isSelected ? tint('--accent', 0.75) : tint(token, isHovered || isVeiled ? 0.8 : 0.5);
    const look: Partial<Layer> =
      mesh.dimension === 2
        ? { colour: theme.colour(token), lineWidth: isSelected ? 7 : isHovered ? 5 : 3, pickable: true }
        : { ...(isVeiled ? { opacity: 0.35 } : { edges }), ...(cellLook(input, shape) ?? { colour: fill }) };
    const isLabelled = view.colouring === 'boundaries' && (isSelected || isHovered || isUncluttered);
    return {
      layers: [{ ...shape, ...look, id: PATCH_PREFIX + name }],
      labels: isLabelled ? [{ text: name, position: anchor, colour: theme.colour(isSelected ? '--text' : token) }] : [],
    };
  });
  return joinScenes(scenes);
}

function blockMarks({ mesh, view, selectedBlock }: SceneInput): Scene[] {
  if (view.colouring !== 'blocks') return [];
  const labels = mesh.blocks.slice(0, MOST_LABELS).map(({ name, anchor }) => ({ text: name, position: anchor }));
  return [
    { layers: [], labels },
    ...mesh.blocks.filter(({ name }) => name === selectedBlock).map((block) => blockAxes(block)),
  ];
}

export function meshScene(input: SceneInput): Scene {
  const { mesh, view, quality } = input;
  const edges = view.showsEdges ? tint('--text', view.colouring === 'quality' ? 0.55 : 0.24) : undefined;
  const interior = mesh.interior && {
    ...mesh.interior,
    ...(cellLook(input, mesh.interior) ?? { colour: theme.colour('--bg') }),
    id: 'interior',
    edges,
  };
  const faulty = view.colouring === 'quality' && view.showsWorst ? quality?.worst : mesh.tangled;
  const marks = faulty ? [{ ...faulty, id: 'marked', colour: theme.colour('--error'), pickable: false }] : [];
  const { layers, labels } = joinScenes([patches(input, edges), ...blockMarks(input)]);
  // In 3-D the boundaries would hide a marked cell.
  const around =
    mesh.dimension === 3 && faulty ? layers.map((layer) => ({ ...layer, opacity: 0.2, edges: undefined })) : layers;
  return { layers: [...(interior ? [interior] : []), ...marks, ...around], labels: view.showsLabels ? labels : [] };
}

/** A body this many times smaller than its domain would be a speck in a view of the whole. */
const SPECK = 12;

/** The walls and their surroundings, if they are lost in a distant far field. */
export function subjectOf(project: Project, mesh: MeshSummary): Bounds | undefined {
  const walls = mesh.patches.filter(({ name }) => boundaryState(project, name).type === 'wall');
  const body = boundsOfShapes(walls.map(({ shape }) => shape));
  const size = body ? distance(body.min, body.max) : Infinity;
  if (!body || SPECK * size > Math.hypot(...mesh.size)) return undefined;
  const margin = scale([1, 1, mesh.dimension - 2], size / 2);
  return { min: add(body.min, scale(margin, -1)), max: add(body.max, margin) };
}
