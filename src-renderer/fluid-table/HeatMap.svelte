<script lang="ts">
  import type { Finding } from '../../src-solver/fluids/table/check.ts';
  import type { PropertyTable } from '../../src-solver/fluids/table/table.ts';
  import {
    paletteOf,
    shareOn,
    ticksOf,
    type ColourScale,
    type Tick,
  } from '../../src-solver/post/scene/colour-scale.ts';
  import { formatNumber } from '../ui/format.ts';
  import type { TableEditor } from './editor.svelte.ts';
  import { drawField, drawMarks, scaleOver, spotAt, type States } from './heat-map.ts';
  import { axisLabel, type DisplayUnit } from './quantities.ts';

  interface Props {
    editor: TableEditor;
    table: PropertyTable;
    values: Float64Array;
    unit: DisplayUnit;
    findings: readonly Finding[];
    states?: States;
  }

  let { editor, table, values, unit, findings, states }: Props = $props();

  let [width, height] = $state([0, 0]);

  const [pressure, temperature] = $derived([editor.unit('pressure'), editor.unit('temperature')]);
  const plane = $derived({
    x: { ...scaleOver(table.temperatures, states?.temperatures), log: false },
    y: scaleOver(table.pressures, states?.pressures),
  });
  const scale = $derived(scaleOver(values));
  const gradient = $derived(
    paletteOf(scale.map)
      .filter((_, k) => k % 17 === 0)
      .map((rgb) => `rgb(${rgb})`),
  );
  const cursor = $derived({
    left: shareOn(plane.x)(table.temperatures[editor.cursor.row]),
    bottom: shareOn(plane.y)(table.pressures[editor.cursor.column]),
  });

  /** Every other tick, as the map is small. */
  function ticks(axis: ColourScale, { fromSi }: DisplayUnit): Tick[] {
    const all = ticksOf({ ...axis, min: fromSi(axis.min), max: fromSi(axis.max) });
    return all.filter((_, k) => k === all.length - 1 || (k % 2 === 0 && k < all.length - 2));
  }

  function draw(canvas: HTMLCanvasElement): void {
    [canvas.width, canvas.height] = [width, height].map((size) => Math.max(1, Math.round(size * devicePixelRatio)));
    const context = canvas.getContext('2d')!;
    drawField(context, table, plane, values, scale);
    drawMarks(context, table, plane, findings, states);
  }

  function pick({ buttons, offsetX, offsetY }: PointerEvent): void {
    if (buttons === 1) editor.select(spotAt(table, plane, offsetX / width, 1 - offsetY / height));
  }
</script>

<figure>
  <span class="title y">{axisLabel('pressure', pressure)}</span>
  <div class="map" bind:clientWidth={width} bind:clientHeight={height}>
    <canvas aria-label="Heat map" onpointerdown={pick} onpointermove={pick} {@attach draw}></canvas>
    <i style:left="{100 * cursor.left}%" style:height="100%"></i>
    <i style:bottom="{100 * cursor.bottom}%" style:width="100%"></i>
    {#each ticks(plane.x, temperature) as { share, label }, k (k)}<span class="tick x" style:left="{100 * share}%">
        {label}
      </span>{/each}
    {#each ticks(plane.y, pressure) as { share, label }, k (k)}<span class="tick y" style:bottom="{100 * share}%">
        {label}
      </span>{/each}
  </div>
  <span class="title x">{axisLabel('temperature', temperature)}</span>
  <figcaption>
    {formatNumber(unit.fromSi(scale.min), 3)}
    <span style:background="linear-gradient(to right, {gradient})"></span>
    {formatNumber(unit.fromSi(scale.max), 3)}
    {unit.label}
  </figcaption>
</figure>

<style>
  figure {
    display: grid;
    flex: 1;
    grid-template: '. bar' auto 'y map' 1fr '. x' 38px / 60px 1fr;
    height: 100%;
    padding: 0 22px 4px 4px;
    color: var(--text-muted);
    font-size: 11px;
  }
  .map {
    position: relative;
    grid-area: map;
    outline: 1px solid var(--border);
  }
  canvas,
  i,
  .tick {
    position: absolute;
  }
  canvas {
    width: 100%;
    height: 100%;
    cursor: crosshair;
  }
  i {
    width: 1px;
    height: 1px;
    background: #ffffff99;
    pointer-events: none;
  }
  .tick {
    white-space: nowrap;
  }
  .tick.x {
    top: calc(100% + 3px);
    transform: translateX(-50%);
  }
  .tick.y {
    right: calc(100% + 5px);
    transform: translateY(50%);
  }
  .title.x {
    grid-area: x;
    place-self: end center;
  }
  .title.y {
    grid-area: y;
    place-self: center start;
    rotate: 180deg;
    writing-mode: vertical-rl;
  }
  figcaption {
    display: flex;
    grid-area: bar;
    align-items: center;
    gap: 6px;
    margin-bottom: 7px;
    white-space: nowrap;
  }
  figcaption span {
    flex: 1;
    height: 6px;
    border-radius: 3px;
  }
</style>
