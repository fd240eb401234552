import type { Domain } from '../../discretisation/domain.ts';
import { swellingLoop } from '../time/time-loops.kernel.ts';
import { massLoop } from './step-loops.kernel.ts';

/** What a closed domain needs beside its cells' equations: a level that is a function of the whole state. */
export interface Closure {
  setLevel(): void;
  /** Gives what sets the level's tangent from the state's, so that its derivative is part of Newton's Jacobian. */
  linearise(): () => void;
}

export const OPEN: Closure = { setLevel: () => undefined, linearise: () => () => undefined };

const MOST_ITERATIONS = 8;

/** A closed gas's pressure level is whatever keeps the mass that it has now. */
export function keepingMass(domain: Domain): Closure {
  const kernel = domain.loops.get(massLoop);
  const [target] = domain.reduce(kernel);
  return {
    setLevel() {
      for (let iteration = 0, last = Infinity; iteration < MOST_ITERATIONS; iteration++) {
        const [mass, byLevel] = domain.reduce(kernel);
        const change = (target - mass) / byLevel;
        if (!(Math.abs(change) < 0.5 * last)) return;
        domain.setLevels({ pressure: domain.levels.pressure + change });
        last = Math.abs(change);
      }
    },
    linearise() {
      const [, byLevel] = domain.reduce(kernel);
      return () => {
        domain.setLevels({ pressure: 0 }, 'tangent');
        domain.setLevels({ pressure: -domain.reduce(kernel.linearised())[0] / byLevel }, 'tangent');
      };
    },
  };
}

/** A closed liquid that is held at its mean pressure swells as it warms. The excess leaves evenly, as to a header tank. */
export function venting(domain: Domain): Closure {
  const kernel = domain.loops.get(swellingLoop);
  return {
    setLevel() {
      const [swelling, volume] = domain.reduce(kernel);
      domain.setLevels({ makeUp: swelling / volume });
    },
    linearise() {
      const [, volume] = domain.reduce(kernel);
      return () => domain.setLevels({ makeUp: domain.reduce(kernel.linearised())[0] / volume }, 'tangent');
    },
  };
}
