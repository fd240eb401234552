/** How each implicit method chooses its next step from how the last one went. */
import type { ControlVolumes } from '../../discretisation/control-volumes.ts';
import type { SolverSettings } from '../problem.ts';
import type { StepOutcome, StepSettings } from './stepper.ts';

/** All that a strategy remembers. */
export interface Pacing {
  readonly cfl: number;
  readonly linearTolerance: number;
  /** How many more steps go gently after a rejected one, so as not to run straight into it again. */
  readonly caution?: number;
}

export interface Strategy {
  /** For a uniform state, and for one that is already near the solution. */
  readonly cold: Pacing;
  readonly warm: Pacing;
  readonly maxSteps: number;
  /** How many steps may pass without a new lowest residual. */
  readonly patience: number;
  /** `remaining` is the factor by which the residual has yet to fall. */
  settings(pacing: Pacing, remaining: number): StepSettings;
  after(pacing: Pacing, outcome: StepOutcome): Pacing;
}

/** Below this a step changes nothing, so the run has failed. */
export const LEAST_CFL = 1e-6;

const LOOSEST = 0.1;
const TIGHTEST = 1e-3;
/** Large enough to be Newton's method on the most stretched mesh, yet it keeps a closed domain's matrix regular. */
const MOST_CFL = 1e12;

function cflFactor({ damping, merit, linear, excess }: StepOutcome): number {
  if (damping === 0) return 0.1;
  if (linear.reduction >= 0.5) return 0.3;
  if (damping < 1) return Math.max(damping, 0.5);
  // Boldly where the step was nearly linear, but not into a change that would have to be damped.
  return Math.min(merit < 0.15 ? 10 : 2, Math.max(1.5, 1 / excess));
}

/** Pseudo-transient continuation (Kelley and Keyes 1998), with the Courant number led by the line search. */
export function newtonStrategy({ cfl: fixed }: SolverSettings, { cellCount }: ControlVolumes): Strategy {
  // Each iteration keeps two vectors, which on a large mesh is much of the memory.
  const maxIterations = cellCount > 500_000 ? 16 : 40;
  return {
    cold: { cfl: fixed ?? 10, linearTolerance: LOOSEST },
    warm: { cfl: fixed ?? 1000, linearTolerance: LOOSEST },
    maxSteps: 500,
    patience: 100,
    settings: ({ cfl, linearTolerance }, remaining) => ({
      cfl,
      maxIterations,
      tolerance: Math.max(linearTolerance, Math.min(LOOSEST, 0.3 * remaining)),
      allowedGrowth: 1,
    }),
    after({ cfl, caution = 0 }, outcome) {
      const { damping, merit, linear } = outcome;

      // Solve more exactly only while the linear model predicts the step well (Eisenstat and Walker 1996).
      const predicted = damping === 1 && merit < 1.5 * linear.reduction;
      const linearTolerance = Math.max(TIGHTEST, Math.min(LOOSEST, predicted ? 0.2 * merit : merit));
      const factor = Math.min(cflFactor(outcome), caution > 0 ? 2 : Infinity);
      return {
        cfl: Math.min(cfl * factor, fixed ?? MOST_CFL),
        linearTolerance,
        caution: damping === 0 ? 4 : Math.max(0, caution - 1),
      };
    },
  };
}

/** The cells across a square or cube of as many, or the most across a boundary layer's worth of them. */
const cellsAcross = ({ cellCount, dimension }: ControlVolumes): number => cellCount ** (1 / dimension);

/** Where infinite steps fail, red-black falls back to this, and goes back to infinity above the second. */
const [FALLBACK_CFL, AS_GOOD_AS_INFINITE] = [10, 1e8];

/** Mulas et al. (2002, §9): infinite CFL, and one and a half sweeps for each cell across the mesh. */
export function redBlackStrategy({ cfl: fixed = Infinity }: SolverSettings, volumes: ControlVolumes): Strategy {
  const pacing = { cfl: fixed, linearTolerance: 0 };
  const maxIterations = Math.ceil(1.5 * cellsAcross(volumes));
  return {
    cold: pacing,
    warm: pacing,
    maxSteps: 5000,
    patience: 500,
    settings: ({ cfl }) => ({ cfl, maxIterations, tolerance: 0, allowedGrowth: 3 }),
    after({ cfl }, { damping, merit }) {
      if (damping < 1)
        return {
          ...pacing,
          cfl: Math.min(cfl * (damping === 0 ? 0.1 : 0.5), cfl === Infinity ? FALLBACK_CFL : Infinity),
        };
      const next = cfl * (merit < 1 ? 1.3 : 0.7);
      return { ...pacing, cfl: Math.min(fixed, next > AS_GOOD_AS_INFINITE ? Infinity : next) };
    },
  };
}

/** A scheme that runs at one Courant number, and backs off from it only while steps fail. */
function steadyPace(cfl: number, stages?: readonly number[]): Strategy {
  const pacing = { cfl, linearTolerance: 0 };
  return {
    cold: pacing,
    warm: pacing,
    maxSteps: 200_000,
    patience: 10_000,
    settings: (now) => ({ cfl: now.cfl, stages, maxIterations: 0, tolerance: 0, allowedGrowth: Number.MAX_VALUE }),
    after: (now, { damping }) => ({ ...pacing, cfl: damping < 1 ? now.cfl / 2 : Math.min(cfl, 1.05 * now.cfl) }),
  };
}

export function strategyFor(settings: SolverSettings, volumes: ControlVolumes): Strategy {
  switch (settings.method) {
    case 'newton':
    case 'space-marching':
      return newtonStrategy(settings, volumes);
    case 'red-black':
      return redBlackStrategy(settings, volumes);
    case 'explicit':
      // The optimally smoothing three-stage scheme of Godfrey, Walters and van Leer (1993), §7.
      return steadyPace(settings.cfl ?? 1.3254, [0.2884, 0.501]);
    case 'approximate-factorization':
      // Near the best in their §6: beyond it the error of factoring takes over.
      return steadyPace(settings.cfl ?? 10);
  }
}
