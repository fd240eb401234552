import { createFluid } from '../../../src-solver/fluids/create.ts';
import { solveDense } from '../../../src-solver/fluids/equilibrium/linear.ts';
import { interpret } from '../../../src-solver/kernel/interpret.ts';
import { withPartials } from '../../../src-solver/kernel/real.ts';
import { div } from '../../../src-solver/kernel/operators.ts';

/** A closed adiabatic reactor at constant pressure, by variable-step BDF2 with the fluid's exact Jacobians. */
export function reactor(spec, p, T, z, times) {
  const fluid = createFluid(spec);
  const n = z.length + 1;
  const linearised = interpret(n, (at) => {
    const { values, partials } = withPartials(([temperature, ...carried]) => {
      const { density, enthalpy } = fluid.properties(p, temperature, carried);
      return [enthalpy, ...fluid.mixture.sources(p, temperature, carried).map((source) => div(source, density))];
    }, at);
    return [...values, ...partials.flat()];
  });
  const { enthalpy } = fluid.properties(p, T, z);
  const history = [{ t: 0, T, z }];
  for (const t of times) {
    const [last, before = last] = [history.at(-1), history.at(-2)];
    const ratio = before === last ? 0 : (t - last.t) / (last.t - before.t);
    const step = ((t - last.t) * (1 + ratio)) / (1 + 2 * ratio);
    const base = last.z.map((value, k) => value + (ratio ** 2 / (1 + 2 * ratio)) * (value - before.z[k]));
    let x = [last.T, ...last.z];
    for (let iteration = 0, change = 1; change > 1e-10; iteration++) {
      if (iteration > 30) throw new Error(`The reactor's step to ${t} s did not converge.`);
      const found = linearised(x);
      const residual = x.map((value, i) => (i === 0 ? found[0] - enthalpy : value - base[i - 1] - step * found[i]));
      const jacobian = x.map((_, i) =>
        x.map((_, j) => (i === 0 ? found[n + j] : +(i === j) - step * found[n + i * n + j])),
      );
      const correction = solveDense(jacobian, residual);
      x = x.map((value, i) => value - correction[i]);
      change = Math.max(...correction.map((value, i) => Math.abs(value) / (Math.abs(x[i]) + 1e-3)));
    }
    history.push({ t, T: x[0], z: x.slice(1) });
  }
  return history;
}
