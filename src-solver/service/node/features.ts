/** Each feature is a module whose default export holds its methods. It is loaded in a process of its own. */
export const FEATURES = {
  project: () => import('./features/project.ts'),
  mesh: () => import('./features/mesh.ts'),
  solver: () => import('./features/solver.ts'),
  fluid: () => import('./features/fluid.ts'),
  report: () => import('./features/report.ts'),
  exports: () => import('./features/exports.ts'),
  results: () => import('./features/results.ts'),
};
