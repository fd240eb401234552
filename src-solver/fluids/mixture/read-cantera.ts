/** Reads the gas phase of a Cantera YAML file: its species with their thermodynamics and transport, and its reactions. */
import { LineCounter, parseDocument } from 'yaml';
import * as z from 'zod';
import { InputError, type Diagnostic } from '../../support/errors.ts';
import { didYouMean } from '../../support/suggest.ts';
import { readReaction, reactionEntry } from './cantera-reactions.ts';
import { readSpecies, speciesEntry } from './cantera-species.ts';
import { unitSystem, unitsEntry, type UnitsEntry } from './cantera-units.ts';
import { restrictedTo, type Mechanism, type Reaction } from './mechanism.ts';

type Path = (string | number)[];

/** Names, or `all`, or lists of them by the section in which they stand. */
const selection = z.union([
  z.string(),
  z.array(
    z.union([
      z.coerce.string().refine((name) => name !== '[object Object]'),
      z.record(z.string(), z.union([z.string(), z.array(z.coerce.string())])),
    ]),
  ),
]);

const phaseEntry = z.object({
  name: z.coerce.string(),
  thermo: z.string(),
  species: selection.default('all'),
  kinetics: z.string().optional(),
  reactions: selection.default('all'),
});

const fileEntry = z.looseObject({ units: unitsEntry.optional(), phases: z.array(phaseEntry).min(1) });

type Phase = z.output<typeof phaseEntry>;

export interface CanteraMechanism extends Mechanism {
  readonly phase: string;
  /** The reactions that are left out, each with its line and the reason. */
  readonly unsupported: readonly Diagnostic[];
}

class CanteraFile {
  private readonly lines = new LineCounter();
  private readonly document;
  readonly data: z.output<typeof fileEntry>;

  constructor(
    private readonly file: string,
    text: string,
  ) {
    this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false });
    const [error] = this.document.errors;
    if (error) {
      const hint = /^\s*ELEM(ENTS)?(\s|$)(?!\s*:)/im.test(text)
        ? 'This looks like a Chemkin file: convert it with Cantera’s ck2yaml.'
        : undefined;
      throw new InputError({
        file,
        line: this.lines.linePos(error.pos[0]).line,
        message: `This is not YAML: ${error.message}.`,
        hint,
      });
    }
    const data = this.within([], () => this.plain());
    if (!(data as { phases?: unknown } | null)?.phases) {
      this.fail(
        [],
        'This is not a Cantera file: it has no "phases".',
        'Convert a Chemkin or CTI file with Cantera’s ck2yaml or cti2yaml.',
      );
    }
    this.data = this.parse(fileEntry, data, []);
  }

  private plain(): unknown {
    try {
      return this.document.toJS();
    } catch (error) {
      throw new InputError({ message: `This is not usable YAML: ${(error as Error).message}.` });
    }
  }

  place(path: Path): Pick<Diagnostic, 'file' | 'line'> {
    const node = this.document.getIn(path, true) as { range?: number[] } | undefined;
    if (!node?.range && path.length > 0) return this.place(path.slice(0, -1));
    return { file: this.file, line: node?.range && this.lines.linePos(node.range[0]).line };
  }

  fail(path: Path, message: string, hint?: string): never {
    throw new InputError({ ...this.place(path), message, hint });
  }

  parse<T>(schema: z.ZodType<T>, data: unknown, path: Path): T {
    const result = schema.safeParse(data);
    if (result.success) return result.data;
    const [issue] = result.error.issues;
    return this.fail(
      [...path, ...(issue.path as Path)],
      `"${issue.path.join('.')}" is missing or wrong. ${issue.message}.`,
    );
  }

  /** Gives the place `path` to the errors of `work`. */
  within<T>(path: Path, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(...error.diagnostics.map((found) => ({ ...this.place(path), ...found })));
    }
  }

  /** The entries of a list at the top of the file, with their paths and the units that hold for them. */
  entries(section: string): { data: Record<string, unknown>; path: Path; units: UnitsEntry }[] {
    if (section.includes('/'))
      this.fail(['phases'], `"${section}" is in another file.`, 'Copy its entries into this one.');
    const list = this.parse(z.array(z.looseObject({ units: unitsEntry.optional() })), this.data[section] ?? [], [
      section,
    ]);
    const isDirective = (entry: object): boolean => Object.keys(entry).join() === 'units';
    const shared = { ...this.data.units, ...list.find(isDirective)?.units };
    return list.flatMap((data, index) =>
      isDirective(data) ? [] : [{ data, path: [section, index], units: { ...shared, ...data.units } }],
    );
  }
}

function choosePhase(file: CanteraFile, name?: string): Phase {
  const { phases } = file.data;
  const phase = phases.find((one) => (name === undefined ? one.thermo === 'ideal-gas' : one.name === name));
  if (!phase && name !== undefined)
    file.fail(
      ['phases'],
      `There is no phase "${name}".`,
      didYouMean(
        name,
        phases.map((one) => one.name),
      ),
    );
  if (phase?.thermo === 'ideal-gas') return phase;
  return file.fail(
    ['phases'],
    `A phase of the kind "${(phase ?? phases[0]).thermo}" is not supported.`,
    'Mixtures are of ideal gases.',
  );
}

function speciesOf(file: CanteraFile, { species }: Phase): Mechanism['species'] {
  const groups =
    typeof species === 'string'
      ? [{ species }]
      : species.map((item) => (typeof item === 'string' ? { species: [item] } : item));
  return groups.flatMap(Object.entries<string | string[]>).flatMap(([section, names]) => {
    const entries = file.entries(section);
    const named = (name: string): (typeof entries)[number] =>
      entries.find(({ data }) => String(data.name) === name) ??
      file.fail(['phases'], `The species "${name}" is not defined.`);
    return (typeof names === 'string' ? entries : names.map(named)).map(({ data, path, units }) =>
      file.within(path, () => readSpecies(file.parse(speciesEntry, data, path), unitSystem(units))),
    );
  });
}

/** The sections that hold the phase's reactions, each with its rule: `all`, `declared-species` or `none`. */
function reactionSections({ kinetics, reactions }: Phase): [string, string][] {
  if (!kinetics) return [];
  if (typeof reactions === 'string') return [['reactions', reactions]];
  return reactions
    .flatMap((item) => Object.entries(typeof item === 'string' ? { [item]: 'all' } : item))
    .map(([section, rule]) => [section, String(rule)]);
}

function checkBalance({ equation, reactants, products }: Reaction, species: Mechanism['species']): void {
  const excess: Record<string, number> = {};
  for (const [side, sign] of [
    [reactants, -1],
    [products, 1],
  ] as const) {
    for (const [name, count] of Object.entries(side)) {
      const found = species.find((one) => one.name === name);
      if (!found) throw new InputError({ message: `"${equation}" has the species "${name}", which the phase lacks.` });
      for (const [element, atoms] of Object.entries(found.elements))
        excess[element] = (excess[element] ?? 0) + sign * count * atoms;
    }
  }
  const element = Object.keys(excess).find((name) => Math.abs(excess[name]) > 1e-6);
  if (element) throw new InputError({ message: `"${equation}" does not balance in ${element}.` });
}

export function readCantera(text: string, name: string, phaseName?: string): CanteraMechanism {
  const file = new CanteraFile(name, text);
  const phase = choosePhase(file, phaseName);
  const species = speciesOf(file, phase);
  if (species.length === 0) file.fail(['phases'], `The phase "${phase.name}" has no species.`);
  const names = new Set(species.map((one) => one.name));
  const reactions: Reaction[] = [];
  const unsupported: Diagnostic[] = [];
  for (const [section, rule] of reactionSections(phase)) {
    for (const { data, path, units } of rule === 'none' ? [] : file.entries(section)) {
      file.within(path, () => {
        const reaction = readReaction(file.parse(reactionEntry, data, path), unitSystem(units));
        if ('unsupported' in reaction) {
          unsupported.push({
            ...file.place(path),
            message: `"${String(data.equation)}" ${reaction.unsupported}, which is not supported.`,
          });
        } else if (rule === 'all' || restrictedTo({ species, reactions: [reaction] }, names).reactions.length > 0) {
          checkBalance(reaction, species);
          reactions.push(reaction);
        }
      });
    }
  }
  return { phase: phase.name, species, reactions, unsupported };
}
