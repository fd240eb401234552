/** p₂/p₁ across the weak oblique shock for γ = 1.4, by stepping up the θ-β-M relation from the Mach angle. */
export function obliqueShock(mach: number, degrees: number): number {
  const turning = (beta: number) =>
    Math.atan(
      (2 * ((mach * Math.sin(beta)) ** 2 - 1)) / (Math.tan(beta) * (mach ** 2 * (1.4 + Math.cos(2 * beta)) + 2)),
    );
  let beta = Math.asin(1 / mach);
  for (let step = 0.01; step > 1e-12; step /= 2) {
    while (turning(beta + step) < (degrees * Math.PI) / 180) beta += step;
  }
  return 1 + (2.8 / 2.4) * ((mach * Math.sin(beta)) ** 2 - 1);
}
