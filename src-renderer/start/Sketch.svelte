<!-- A line drawing of a geometry template. -->
<script lang="ts" module>
  /** The fluid, and a few lines of its mesh. */
  const SKETCHES: Record<string, [fluid: string, lines: string]> = {
    box: ['M18 2h36v36H18z', 'M24 2v36M36 2v36M48 2v36M18 8h36M18 20h36M18 32h36'],
    channel: ['M2 9h68v22H2z', 'M16 9v22M29 9v22M43 9v22M56 9v22M2 13h68M2 20h68M2 27h68'],
    step: ['M2 6h68v28H22V21H2z', 'M12 6v15M22 6v15h48M32 6v28M43 6v28M56 6v28M2 13h68M22 28h48'],
    annulus: [
      'M36 1a19 19 0 1 0 .01 0zM36 12a8 8 0 1 0 .01 0z',
      'M36 6.500a13.5 13.5 0 1 0 .01 0M36 1v11M36 28v11M17 20h11M44 20h11',
    ],
    nozzle: [
      'M2 7h10c8 0 10 9 16 9S46 4 70 2v36c-24-2-36-14-42-14s-8 9-16 9H2z',
      'M2 20h68M12 7v26M28 16v8M42 10v20M56 4.500v31',
    ],
    aerofoil: [
      'M70 2H22a18 18 0 0 0 0 36h48zM58 21C44 16 34 14 26 14.500S16 19 17 21s8 3 16 2.500S48 21.5 58 21z',
      'M58 2v36M58 21h12M4 20h13M28 2v12M28 24v14M43 2v14M43 22v16',
    ],
    cylinder: [
      'M2 3h68v34H2zM23 13a7 7 0 1 0 .01 0z',
      'M6 3l12 12M6 37l12-12M40 3L28 15M40 37L28 25M40 3v34M54 3v34M30 20h40',
    ],
    import: ['M8 36L14 6l24-3 26 10-4 23z', 'M14 6l14 16L8 36M28 22L38 3l8 19 18-9M28 22h18l14 14M28 22l6 14 12-14'],
  };
</script>

<script lang="ts">
  let { name }: { name: string } = $props();

  const [fluid, lines] = $derived(SKETCHES[name] ?? SKETCHES.box);
</script>

<svg viewBox="0 0 72 40" width="72" height="40" aria-hidden="true">
  <path d={fluid} fill="var(--bg-selected)" fill-rule="evenodd" stroke-width="1.4" />
  <path d={lines} fill="none" stroke-width="0.8" opacity="0.45" />
</svg>

<style>
  svg {
    stroke: var(--accent);
    stroke-linejoin: round;
  }
</style>
