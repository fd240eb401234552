import { untrack } from 'svelte';
import type { LoadedFluid } from '../../src-solver/fluids/node/source.ts';
import type { Project } from '../project/project.svelte.ts';
import { call } from '../service/client.ts';
import { Latest } from '../service/latest.svelte.ts';

/** The case's fluid, read again whenever its section or the parameters change. Call it while a component starts. */
export function followFluid(project: Project): Latest<LoadedFluid> {
  const latest = new Latest<LoadedFluid>();
  const written = $derived(
    project.chosen.fluid === undefined ? '' : JSON.stringify([project.chosen.fluid, project.data.parameters]),
  );
  $effect(() => {
    if (!written) return latest.clear();
    const request = { project: project.directory, text: untrack(() => project.history.text) };
    return latest.start((signal) => call('fluid.load', request, { signal, task: 'Reading the fluid' }));
  });
  return latest;
}
