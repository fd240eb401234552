import { InvalidArgumentError, type Command } from 'commander';

/** For an option that may be given more than once. */
export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** For an option that takes a whole number from `least` to `most`. */
export const wholeNumber =
  (least: number, most: number) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };

export function decimal(text: string): number {
  if (/^\d*\.?\d+$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number, with a point for decimals.');
}

export const SET_OPTION = [
  '--set <key=value>',
  'change a parameter (Re=400) or a dotted path (solver.maxSteps=50)',
] as const;

export interface SolvingFlags {
  readonly example?: string;
  readonly set?: string[];
  readonly threads?: number;
  readonly json?: boolean;
}

export const withSolvingFlags = (command: Command): Command =>
  command
    .argument('<dir>', 'the project')
    .option('--example <name>', 'first make the project from this example')
    .option(...SET_OPTION, collect)
    .option('--threads <n>', 'by default, as many as the machine and the mesh can use', wholeNumber(1, 1024))
    .option('--json', 'print the result as one JSON object');
