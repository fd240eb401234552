import type { ResultOf } from '../../src-solver/service/methods.ts';
import type { Project } from '../project/project.svelte.ts';
import { call } from '../service/client.ts';
import { Latest } from '../service/latest.svelte.ts';

/** The project's saved studies, read again whenever one may have moved on. Call it as a component is set up. */
export function followStudies(project: () => Project): Latest<ResultOf<'project.studies'>> {
  const studies = new Latest<ResultOf<'project.studies'>>();
  $effect(() => {
    const { directory, runs, solving } = project();
    void [runs.length, runs.at(-1)?.status, solving.job];
    return studies.start(() => call('project.studies', { project: directory }));
  });
  return studies;
}
