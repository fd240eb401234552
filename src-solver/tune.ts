export const tune = (name: string, value: number): number => +(globalThis.process?.env[`T_${name}`] ?? value);
