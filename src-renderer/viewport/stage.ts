/** The owner of one WebGL context and of every vtk.js object in it. It draws only when asked. */
import '@kitware/vtk.js/Rendering/Profiles/Geometry';
import type vtkActor from '@kitware/vtk.js/Rendering/Core/Actor';
import vtkRenderer from '@kitware/vtk.js/Rendering/Core/Renderer';
import vtkRenderWindow from '@kitware/vtk.js/Rendering/Core/RenderWindow';
import vtkOpenGLRenderWindow from '@kitware/vtk.js/Rendering/OpenGL/RenderWindow';
import { add, between, distance, scale } from '../../src-solver/mesh/vectors.ts';
import { towardsEye, type Camera, type Size } from '../../src-solver/post/scene/camera.ts';
import { parseColour } from '../../src-solver/post/scene/colour-scale.ts';
import { boundsOfShapes, edgesOf, type Layer } from '../../src-solver/post/scene/layer.ts';
import { createActor, deleteActor } from './actors.ts';

export interface Frame {
  readonly layers: readonly Layer[];
  readonly camera: Camera;
  readonly size: Size;
  readonly background: string;
  readonly dimension: 2 | 3;
}

interface Drawn {
  readonly layer: Layer;
  readonly dimension: 2 | 3;
  /** The layer's own, and one for its edges if it has any. */
  readonly actors: readonly vtkActor[];
}

const isAlike = (a: object, b: object): boolean =>
  Object.keys({ ...a, ...b }).every((key) => Reflect.get(a, key) === Reflect.get(b, key));

const isSameLayer = ({ scale: a = undefined, ...one }: Layer, { scale: b = undefined, ...other }: Layer): boolean =>
  isAlike(one, other) && isAlike(a ?? {}, b ?? {});

function actorsOf(layer: Layer, dimension: 2 | 3): vtkActor[] {
  const { id, points, polygons, edges } = layer;
  const outline = polygons && edges ? [{ id, points, lines: edgesOf(polygons), colour: edges }] : [];
  return [layer, ...outline].map((part) => createActor(part, dimension === 3));
}

export class Stage {
  private readonly window = vtkRenderWindow.newInstance();
  private readonly renderer = vtkRenderer.newInstance();
  private readonly view: vtkOpenGLRenderWindow;
  private drawn: Drawn[] = [];

  /** Undefined if the browser gives no WebGL 2. */
  static on(canvas: HTMLCanvasElement): Stage | undefined {
    const context = canvas.getContext('webgl2', { alpha: false, antialias: true, powerPreference: 'high-performance' });
    return context ? new Stage(canvas, context) : undefined;
  }

  private constructor(
    readonly canvas: HTMLCanvasElement,
    private readonly context: WebGL2RenderingContext,
  ) {
    this.view = vtkOpenGLRenderWindow.newInstance({ canvas } as object);
    this.window.addRenderer(this.renderer);
    this.window.addView(this.view);
  }

  draw(frame: Frame, pixelRatio = devicePixelRatio): void {
    if (this.context.isContextLost()) return;
    const stale = this.keepActors(frame);
    const [red, green, blue] = parseColour(frame.background);
    this.renderer.setBackground(red / 255, green / 255, blue / 255, 1);
    this.view.setSize(Math.round(frame.size.width * pixelRatio), Math.round(frame.size.height * pixelRatio));
    this.aim(frame);
    this.window.render();
    // Only now has vtk.js let go of their buffers.
    stale.forEach(deleteActor);
  }

  /** Browsers allow few contexts and collect them late, so this one is given back at once. */
  dispose(): void {
    this.drawn.flatMap(({ actors }) => actors).forEach(deleteActor);
    for (const object of [this.view, this.renderer, this.window]) object.delete();
    this.context.getExtension('WEBGL_lose_context')?.loseContext();
  }

  /** Makes actors for the layers that have changed, and gives those that are no longer needed. */
  private keepActors({ layers, dimension }: Frame): vtkActor[] {
    const before = this.drawn;
    this.drawn = layers
      .filter((layer) => layer.points.length > 0)
      .map(
        (layer) =>
          before.find((old) => old.dimension === dimension && isSameLayer(old.layer, layer)) ?? {
            layer,
            dimension,
            actors: actorsOf(layer, dimension),
          },
      );
    const onlyIn = (these: Drawn[], those: Drawn[]): vtkActor[] =>
      these.filter((drawn) => !those.includes(drawn)).flatMap(({ actors }) => actors);
    const stale = onlyIn(before, this.drawn);
    for (const actor of stale) this.renderer.removeActor(actor);
    for (const actor of onlyIn(this.drawn, before)) this.renderer.addActor(actor);
    return stale;
  }

  private aim({ layers, camera, size }: Frame): void {
    const { min, max } = boundsOfShapes(layers) ?? { min: camera.centre, max: camera.centre };
    const reach = distance(min, max) + distance(between(min, max, 0.5), camera.centre) + camera.height;
    const eye = towardsEye(camera);
    const lens = this.renderer.getActiveCamera();
    lens.setParallelProjection(true);
    lens.setParallelScale(camera.height / 2);
    lens.setFocalPoint(...camera.centre);
    lens.setPosition(...add(camera.centre, scale(eye, 2 * reach)));
    lens.setViewUp(...camera.up);
    lens.setClippingRange(reach, 3 * reach);

    // In a parallel projection a step towards the eye changes only what hides what: lines come before the surfaces
    // that they lie on, and later layers before earlier ones.
    const lineLift = (2 * camera.height) / size.height + 1e-4 * reach;
    this.drawn.forEach(({ layer, actors }, order) =>
      actors.forEach((actor, part) => {
        const lift = 2e-6 * reach * order + (layer.lines || part > 0 ? lineLift : 0);
        actor.setPosition(...scale(eye, lift));
      }),
    );
  }
}
