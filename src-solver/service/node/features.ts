/** Each feature is a module whose default export holds its methods. It is loaded in a process of its own. */
export const FEATURES = {
  project: () => import('./features/project.ts'),
};
