<!-- Draws layers and lets the user move about them. It fills its parent. Keep layers in `$state.raw` or `$derived`. -->
<script lang="ts">
  import { Box, MonitorX, Scan } from 'lucide';
  import { onDestroy, type Snippet } from 'svelte';
  import { add, between, dot, scale, subtract } from '../../src-solver/mesh/vectors.ts';
  import type { Bounds } from '../../src-solver/post/domain.ts';
  import {
    fitCamera,
    ORIENTATIONS,
    project,
    type Camera,
    type Orientation,
  } from '../../src-solver/post/scene/camera.ts';
  import { boundsOfShapes, type Layer } from '../../src-solver/post/scene/layer.ts';
  import { LEGEND_WIDTH } from '../../src-solver/post/scene/legend-svg.ts';
  import { pick, type Hit } from '../../src-solver/post/scene/pick.ts';
  import type { Vector3 } from '../../src-solver/support/vector.ts';
  import EmptyState from '../ui/EmptyState.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import { theme } from '../ui/theme.svelte.ts';
  import Bearings from './Bearings.svelte';
  import { steer } from './gestures.ts';
  import type { Label } from './label.ts';
  import Legend from './Legend.svelte';
  import { snapshot } from './snapshot.ts';
  import { Stage, type Frame } from './stage.ts';

  interface Props {
    /** What it shows, for screen readers. */
    label: string;
    layers: readonly Layer[];
    dimension: 2 | 3;
    labels?: readonly Label[];
    /** While it is undefined, the view follows the layers and shows them all. */
    camera?: Camera;
    /** What is shown at first, if not everything. */
    subject?: Bounds;
    /** Also for a click on nothing. */
    onpick?: (hit: Hit | undefined, event: PointerEvent) => void;
    onhover?: (hit: Hit | undefined) => void;
    /** Laid over the view. */
    children?: Snippet;
  }

  let {
    label,
    layers,
    dimension,
    labels = [],
    subject,
    camera = $bindable(),
    onpick,
    onhover,
    children,
  }: Props = $props();

  /** Gives a graphics driver that has just failed a moment before it is asked again. */
  const RECOVERY_MS = 300;

  let width = $state(0);
  let height = $state(0);
  let stage = $state.raw<Stage>();
  let hasWebGl = $state(true);
  /** A lost context is not restored, but replaced along with its canvas. */
  let losses = $state(0);
  let hoverRequest = 0;

  const size = $derived({ width: Math.max(width, 1), height: Math.max(height, 1) });
  const bounds = $derived(subject ?? boundsOfShapes(layers) ?? { min: [0, 0, 0] as const, max: [1, 1, 1] as const });
  const legend = $derived(layers.find((layer) => layer.scale)?.scale);
  const home = $derived(dimension === 2 ? ORIENTATIONS.z : ORIENTATIONS.oblique);
  const fitted = (orientation: Orientation): Camera => fitCamera(bounds, orientation, size, legend ? LEGEND_WIDTH : 0);
  const shown = $derived(camera ?? fitted(home));
  const frame: Frame = $derived({ layers, camera: shown, size, dimension, background: theme.colour('--bg-view') });

  /** What is in sight now, whether the user has moved the camera or not. */
  export const sight = (): Pick<Frame, 'camera' | 'size'> => ({ camera: shown, size });

  export function fit(): void {
    camera = dimension === 2 || !camera ? undefined : fitted(camera);
  }

  /** Centres a point, in a view `extent` metres high. */
  export function focus(centre: Vector3, extent = shown.height): void {
    camera = { ...shown, centre, height: extent };
  }

  /** The view with its legend, at twice the size; `toPng` makes a file of it. */
  export async function picture(): Promise<OffscreenCanvas> {
    if (!stage) throw new Error('There is no picture to save without WebGL.');
    return snapshot(stage, frame, theme.colour('--text'), legend);
  }

  function openStage(canvas: HTMLCanvasElement): () => void {
    const opened = Stage.on(canvas);
    let recovery: ReturnType<typeof setTimeout>;
    const recover = (): void => void (recovery = setTimeout(() => losses++, RECOVERY_MS));
    canvas.addEventListener('webglcontextlost', recover);
    [stage, hasWebGl] = [opened, opened !== undefined];
    return () => {
      canvas.removeEventListener('webglcontextlost', recover);
      clearTimeout(recovery);
      opened?.dispose();
    };
  }

  $effect(() => {
    const [target, next] = [stage, frame];
    const request = requestAnimationFrame(() => target?.draw(next));
    return () => cancelAnimationFrame(request);
  });

  /** The middle of the scene, moved to the line of sight once the view is zoomed in on a detail. */
  function pivot(): Vector3 {
    const middle = between(bounds.min, bounds.max, 0.5);
    if (shown.height > fitted(shown).height / 2) return middle;
    const offset = subtract(shown.centre, middle);
    return [shown.right, shown.up].reduce((point, axis) => add(point, scale(axis, dot(axis, offset))), middle);
  }

  const listen = (element: HTMLElement): (() => void) =>
    steer(element, {
      camera: () => shown,
      size: () => size,
      pivot: () => (dimension === 3 ? pivot() : undefined),
      move: (moved) => (camera = moved),
      fit,
      click: (x, y, event) => onpick?.(pick(layers, shown, size, x, y), event),
      hover(place) {
        cancelAnimationFrame(hoverRequest);
        hoverRequest = requestAnimationFrame(() => onhover?.(place && pick(layers, shown, size, ...place)));
      },
    });

  onDestroy(() => cancelAnimationFrame(hoverRequest));
</script>

<div class="viewport" bind:clientWidth={width} bind:clientHeight={height}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="surface" role="application" aria-label={label} tabindex="0" {@attach listen}>
    {#key losses}<canvas {@attach openStage}></canvas>{/key}
  </div>
  {#if hasWebGl}
    {#each labels as { text, position, colour }, i (i)}
      {@const [x, y] = project(shown, size, position)}
      <span class="label" style:left="{x}px" style:top="{y}px" style:color={colour}>{text}</span>
    {/each}
    {#if layers.length > 0}<Bearings camera={shown} {size} />{/if}
    {#if legend}<Legend scale={legend} />{/if}
    <div class="tools" role="toolbar" aria-label="Camera">
      {#if dimension === 3}
        {#each ['x', 'y', 'z'] as const as axis (axis)}
          {@const name = `Look along ${axis}`}
          <button type="button" aria-label={name} title={name} onclick={() => (camera = fitted(ORIENTATIONS[axis]))}>
            {axis.toUpperCase()}
          </button>
        {/each}
        <IconButton icon={Box} label="Oblique view" onclick={() => (camera = undefined)} />
      {/if}
      <IconButton icon={Scan} label="Fit to view" onclick={fit} />
    </div>
  {:else}
    <div class="fallback">
      <EmptyState
        icon={MonitorX}
        title="No WebGL"
        text="This view needs WebGL 2. Turn on graphics acceleration, or update the graphics driver."
      />
    </div>
  {/if}
  {@render children?.()}
</div>

<style>
  .viewport {
    position: relative;
    flex: 1;
    width: 100%;
    min-width: 0;
    height: 100%;
    min-height: 0;
    overflow: hidden;
    background: var(--bg-view);
    user-select: none;
  }
  .surface,
  .fallback,
  canvas {
    position: absolute;
    inset: 0;
    display: flex;
    width: 100%;
    height: 100%;
    outline: none;
    touch-action: none;
  }
  .surface:focus-visible::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 1px solid var(--accent);
  }
  .label {
    position: absolute;
    padding: 0 5px;
    transform: translate(-50%, -50%);
    border-radius: 3px;
    background: color-mix(in srgb, var(--bg-view) 85%, transparent);
    font-size: var(--size-small);
    font-weight: 500;
    white-space: nowrap;
    pointer-events: none;
  }
  .tools {
    position: absolute;
    top: 8px;
    right: 8px;
    display: flex;
    padding: 1px;
    border: 1px solid var(--border);
    border-radius: 7px;
    background: var(--bg-raised);
  }
  .tools > button {
    width: var(--control-height);
    border-radius: var(--radius);
    color: var(--text-muted);
    font-size: var(--size-small);
    font-weight: 600;
    text-align: center;
  }
  .tools > button:hover {
    background: var(--bg-hover);
    color: var(--text);
  }
</style>
