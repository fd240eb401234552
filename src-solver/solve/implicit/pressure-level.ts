import type { Domain } from '../../discretisation/domain.ts';
import { massLoop } from './step-loops.kernel.ts';

const MOST_ITERATIONS = 8;

/**
 * A closed domain's steady equations leave its pressure level free. For a gas the level is whatever keeps the mass it
 * started with. It is thus a function of the state, and its derivative is part of Newton's Jacobian.
 */
export class MassKeeper {
  private readonly domain: Domain;
  private readonly target: number;

  constructor(domain: Domain, target: number) {
    this.domain = domain;
    this.target = target;
  }

  static massOf(domain: Domain): number {
    return domain.reduce(domain.loops.get(massLoop))[0];
  }

  setLevel(): void {
    const { domain } = this;
    for (let iteration = 0, last = Infinity; iteration < MOST_ITERATIONS; iteration++) {
      const [mass, byLevel] = domain.reduce(domain.loops.get(massLoop));
      const change = (this.target - mass) / byLevel;
      if (!(Math.abs(change) < 0.5 * last)) return;
      domain.setLevels({ pressure: domain.levels.pressure + change });
      last = Math.abs(change);
    }
  }

  /** Gives what sets the level's tangent from the state's, about the present state. */
  linearise(): () => void {
    const { domain } = this;
    const kernel = domain.loops.get(massLoop);
    const byLevel = domain.reduce(kernel)[1];
    return () => {
      domain.setLevels({ pressure: 0 }, 'tangent');
      domain.setLevels({ pressure: -domain.reduce(kernel.linearised())[0] / byLevel }, 'tangent');
    };
  }
}
