<!-- Steps through the times at which a run saved its fields. -->
<script lang="ts">
  import { Pause, Play, Repeat, SkipBack, SkipForward, StepBack, StepForward } from 'lucide';
  import { formatNumber } from '../ui/format.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Slider from '../ui/Slider.svelte';

  interface Props {
    times: readonly number[];
    /** Undefined follows the last state. */
    frame: number | undefined;
    lastTime: number;
    /** The next frame waits until this one is drawn. */
    isBusy: boolean;
  }

  let { times, frame = $bindable(), lastTime, isBusy }: Props = $props();

  const FRAME_MS = 70;
  let isPlaying = $state(false);
  let repeats = $state(false);
  const last = $derived(times.length - 1);
  const index = $derived(Math.min(frame ?? last, last));

  function go(to: number | undefined): void {
    isPlaying = false;
    frame = to;
  }

  function toggle(): void {
    isPlaying = !isPlaying;
    if (isPlaying && index === last) frame = 0;
  }

  $effect(() => {
    if (!isPlaying || isBusy) return undefined;
    const next = index < last ? index + 1 : repeats ? 0 : undefined;
    const timer = setTimeout(() => (next === undefined ? (isPlaying = false) : (frame = next)), FRAME_MS);
    return () => clearTimeout(timer);
  });
</script>

<div role="toolbar" aria-label="Animation">
  <IconButton icon={SkipBack} label="First frame" onclick={() => go(0)} />
  <IconButton icon={StepBack} label="Previous frame" disabled={index === 0} onclick={() => go(index - 1)} />
  <IconButton icon={isPlaying ? Pause : Play} label={isPlaying ? 'Pause' : 'Play'} onclick={toggle} />
  <IconButton icon={StepForward} label="Next frame" disabled={index === last} onclick={() => go(index + 1)} />
  <IconButton icon={SkipForward} label="Latest state" onclick={() => go(undefined)} />
  <IconButton icon={Repeat} label="Repeat" pressed={repeats} onclick={() => (repeats = !repeats)} />
  <span class="slider"><Slider label="Frame" min={0} max={last} step={1} value={index} onchange={go} /></span>
  <output aria-label="Time">t = {formatNumber(frame === undefined ? lastTime : times[index])} s</output>
  <span class="muted count">{index + 1} / {times.length}</span>
</div>

<style>
  div {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    height: 38px;
    padding: 0 14px 0 8px;
    border-top: 1px solid var(--border);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .slider {
    display: flex;
    flex: 1;
    margin: 0 10px;
  }
  output {
    width: 108px;
    font-weight: 500;
  }
  .count {
    min-width: 56px;
    text-align: right;
  }
</style>
