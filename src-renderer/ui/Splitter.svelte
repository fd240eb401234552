<!-- The line after a pane (or, with `above`, over one), which is dragged or moved by the arrow keys. -->
<script lang="ts">
  interface Props {
    label: string;
    size: number;
    min: number;
    max: number;
    above?: boolean;
  }

  let { label, size = $bindable(), min, max, above }: Props = $props();

  const STEP = 16;
  let grip: number | undefined;
  const position = (event: PointerEvent): number => (above ? -event.clientY : event.clientX);
  const resize = (to: number): number => (size = Math.max(min, Math.min(max, to)));

  function grab(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    grip = position(event) - size;
  }

  function nudge({ key }: KeyboardEvent): void {
    if (key === 'ArrowRight' || key === 'ArrowUp') resize(size + STEP);
    if (key === 'ArrowLeft' || key === 'ArrowDown') resize(size - STEP);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  role="separator"
  tabindex="0"
  class:above
  aria-label={label}
  aria-orientation={above ? 'horizontal' : 'vertical'}
  aria-valuenow={size}
  aria-valuemin={min}
  aria-valuemax={max}
  onpointerdown={grab}
  onpointermove={(event) => grip !== undefined && resize(position(event) - grip)}
  onlostpointercapture={() => (grip = undefined)}
  onkeydown={nudge}
></div>

<style>
  div {
    position: relative;
    z-index: 2;
    flex: 0 0 1px;
    background: var(--border);
    cursor: col-resize;
  }
  div::after {
    position: absolute;
    inset: -3px;
    content: '';
  }
  div:hover {
    background: var(--accent);
  }
  .above {
    cursor: row-resize;
  }
</style>
