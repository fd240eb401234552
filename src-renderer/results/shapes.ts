import type { Source } from '../../src-solver/post/node/open-runs.ts';
import type { Part } from '../../src-solver/post/scene/extractor.ts';
import type { Extraction } from '../../src-solver/post/scene/view.ts';
import { call } from '../service/client.ts';
import { messageOf } from '../ui/notifications.svelte.ts';

/** The stamp changes whenever the run's fields do. */
export type Stamped = Source & { readonly stamp: unknown };

export interface SceneRequest {
  readonly source: Stamped;
  readonly field: string;
  readonly unit?: string;
  /** By item; null for a hidden one. */
  readonly extractions: readonly (Extraction | null)[];
}

interface Outcome {
  readonly parts: readonly Part[];
  readonly error?: string;
}

export interface Scene extends SceneRequest {
  readonly outcomes: readonly (Outcome | undefined)[];
}

/** On a larger mesh, the work shows in the status bar, where it can be cancelled. */
const MANY_CELLS = 100_000;

/** Gives a function that asks the service only for the items that differ from the last scene's. */
export function sceneLoader(cells: () => number): (request: SceneRequest) => Promise<Scene> {
  let kept = new Map<string, Outcome>();
  return async (request) => {
    const fresh = new Map<string, Outcome>();
    const task = cells() > MANY_CELLS ? 'Extracting the view' : undefined;
    const load = async (extraction: Extraction): Promise<Outcome> => {
      const key = JSON.stringify([request.source, extraction]);
      const outcome =
        kept.get(key) ??
        (await call('results.extract', { ...request.source, extraction }, { task }).then(
          (parts): Outcome => ({ parts }),
          (error: unknown) => ({ parts: [], error: messageOf(error) }),
        ));
      if (!outcome.error) fresh.set(key, outcome);
      return outcome;
    };
    const outcomes = await Promise.all(
      request.extractions.map((extraction) => (extraction ? load(extraction) : undefined)),
    );
    kept = fresh;
    return { ...request, outcomes };
  };
}
