/** Mouse, touch and keyboard, turned into moves of the camera. */
import { orbit, pan, zoom, type Camera, type Size } from '../../src-solver/post/scene/camera.ts';
import type { Vector3 } from '../../src-solver/support/vector.ts';

export interface Steered {
  camera(): Camera;
  size(): Size;
  /** What the scene turns about; undefined in 2-D, where it does not turn. */
  pivot(): Vector3 | undefined;
  move(camera: Camera): void;
  fit(): void;
  click(x: number, y: number, event: PointerEvent): void;
  /** Without a place, the pointer has left or begun to drag. */
  hover(place?: readonly [x: number, y: number]): void;
}

/** A press that moves less than this is a click [pixels]. */
const CLICK_SLOP = 4;
const KEY_STEP = 32;
const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-KEY_STEP, 0],
  ArrowRight: [KEY_STEP, 0],
  ArrowUp: [0, -KEY_STEP],
  ArrowDown: [0, KEY_STEP],
};
const ZOOMS: Readonly<Record<string, number>> = { '+': 1.25, '=': 1.25, '-': 0.8 };

/** Listens until the returned function is called. */
export function steer(element: HTMLElement, view: Steered): () => void {
  const listening = new AbortController();
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    listen: (event: HTMLElementEventMap[Type]) => void,
  ): void => element.addEventListener(type, listen, { signal: listening.signal, passive: false });
  let press: { x: number; y: number; isDrag: boolean } | undefined;

  function drag(right: number, down: number, mustPan: boolean): void {
    const pivot = mustPan ? undefined : view.pivot();
    view.move(
      pivot ? orbit(view.camera(), view.size(), pivot, right, down) : pan(view.camera(), view.size(), right, down),
    );
  }

  on('pointerdown', (event) => {
    element.setPointerCapture(event.pointerId);
    press = { x: event.clientX, y: event.clientY, isDrag: false };
  });
  on('pointermove', (event) => {
    if (!press) return view.hover([event.offsetX, event.offsetY]);
    const [right, down] = [event.clientX - press.x, event.clientY - press.y];
    if (!press.isDrag && Math.hypot(right, down) < CLICK_SLOP) return;
    press = { x: event.clientX, y: event.clientY, isDrag: true };
    view.hover();
    drag(right, down, event.shiftKey || event.buttons !== 1);
  });
  on('pointerup', (event) => {
    if (press && !press.isDrag && event.button === 0) view.click(event.offsetX, event.offsetY, event);
  });
  on('lostpointercapture', () => (press = undefined));
  on('pointerleave', () => view.hover());
  on('contextmenu', (event) => event.preventDefault());
  on('dblclick', view.fit);
  on('wheel', (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 32);
    view.move(zoom(view.camera(), view.size(), Math.exp(-pixels / 500), event.offsetX, event.offsetY));
  });
  on('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ARROWS) drag(...ARROWS[event.key], event.shiftKey);
    else if (event.key in ZOOMS) view.move(zoom(view.camera(), view.size(), ZOOMS[event.key]));
    else if (event.key === 'f') view.fit();
    else return;
    event.preventDefault();
  });
  return () => listening.abort();
}
