<!-- The directions of the axes, and a bar of round length. -->
<script lang="ts">
  import { towardsEye, type Camera, type Size } from '../../src-solver/post/scene/camera.ts';
  import { roundStep, tickLabel } from '../../src-solver/post/scene/colour-scale.ts';

  let { camera, size }: { camera: Camera; size: Size } = $props();

  const COLOURS = ['var(--error)', 'var(--success)', 'var(--accent)'];
  const UNITS = [
    ['km', 1e3],
    ['m', 1],
    ['mm', 1e-3],
    ['µm', 1e-6],
  ] as const;

  const axes = $derived(
    ['x', 'y', 'z']
      .map((name, k) => ({
        name,
        colour: COLOURS[k],
        x: camera.right[k],
        y: -camera.up[k],
        depth: towardsEye(camera)[k],
      }))
      .filter(({ x, y }) => Math.hypot(x, y) > 0.15)
      .sort((a, b) => a.depth - b.depth),
  );
  const pixel = $derived(camera.height / size.height);
  const length = $derived(roundStep(44 * pixel));
  const [unit, metres] = $derived(UNITS.find(([, least]) => length >= 0.099 * least) ?? UNITS[3]);
</script>

<svg width="210" height="76" viewBox="-38 -38 210 76" aria-hidden="true">
  {#each axes as { name, colour, x, y } (name)}
    <line x2={22 * x} y2={22 * y} stroke={colour} />
    <text x={30 * x} y={30 * y} fill={colour} font-weight="600">{name}</text>
  {/each}
  <path d="M48 20v4h{length / pixel}v-4" />
  <text x={48 + length / pixel / 2} y="13" class="length">{tickLabel(length / metres, length / metres)} {unit}</text>
</svg>

<style>
  svg {
    position: absolute;
    bottom: 0;
    left: 0;
    pointer-events: none;
  }
  line {
    stroke-width: 1.6;
    stroke-linecap: round;
  }
  path {
    fill: none;
    stroke: var(--text-muted);
  }
  text {
    font-size: 11px;
    text-anchor: middle;
    dominant-baseline: central;
    paint-order: stroke;
    stroke: var(--bg-view);
    stroke-width: 3;
    stroke-linejoin: round;
  }
  .length {
    fill: var(--text-muted);
  }
</style>
