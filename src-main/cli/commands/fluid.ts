import { Option, type Command } from 'commander';
import { collect } from '../options.ts';

const SOURCE = 'a built-in fluid, a fluid file, a project, or a table (one or more files, or a folder)';

/** The flags that settle what a table leaves ambiguous. */
function withImportOptions(command: Command): Command {
  const oneOf = (flags: string, help: string, ...choices: string[]): Option => new Option(flags, help).choices(choices);
  return command
    .optionsGroup('For a table that leaves something unsaid:')
    .option('--unit <quantity=unit>', 'the unit of a column, such as pressure=bar', collect)
    .option('--si', 'take what has no unit as SI')
    .option('--column <quantity=header>', 'the column that holds a quantity, such as density=Dichte', collect)
    .option('--molar-mass <mass>', 'for molar units, such as "44.01 g/mol"')
    .option('--pressure <pressure>', 'of a table in temperature alone')
    .option('--property <name>', 'what a matrix holds, such as density')
    .addOption(oneOf('--rows <axis>', 'what runs down the side of a matrix', 'temperature', 'pressure'))
    .addOption(oneOf('--decimal <mark>', 'the decimal mark', 'point', 'comma'))
    .addOption(oneOf('--holes <action>', 'fill holes in the grid, or drop their lines', 'interpolate', 'drop'))
    .addOption(oneOf('--duplicates <which>', 'which of two rows for one state to keep', 'first', 'last'))
    .option('--material <name>', 'one of several in an RGP file');
}

type Actions = typeof import('./fluid-actions.ts');

const action =
  (name: keyof Actions) =>
  async (...args: unknown[]): Promise<void> => {
    const actions = await import('./fluid-actions.ts');
    await (actions[name] as (...given: unknown[]) => Promise<void>)(...args);
  };

const COMPOSITION = ['--composition <moles>', 'of a mixture, such as N2=0.79,O2=0.21'] as const;

export function addFluidCommand(program: Command): void {
  const fluid = program.command('fluid').description('evaluate, check, import and tabulate fluids');
  const command = (name: string, description: string): Command =>
    fluid.command(name).description(description).option('--json', 'print one JSON object');

  command('list', 'list the built-in fluids and mechanisms').action(action('list'));

  withImportOptions(
    command('eval', 'print the properties at one state, in SI units')
      .argument('<source...>', SOURCE)
      .requiredOption('--p <pressure>', 'absolute, in Pa or with a unit')
      .requiredOption('--T <temperature>', 'in K or with a unit')
      .option(...COMPOSITION),
  ).action(action('evaluate'));

  withImportOptions(
    command('check', 'check a table or a mechanism')
      .argument('<source...>', SOURCE)
      .option('--against <source>', 'also measure the interpolation error against this fluid'),
  ).action(action('check'));

  withImportOptions(
    command('import', 'read a table and write it as CSV in SI units')
      .argument('<source...>', 'CSV, TSV, xlsx, NIST WebBook or Ansys RGP files, or a folder of them')
      .requiredOption('--out <file>', 'the CSV file to write'),
  ).action(action('importTable'));

  withImportOptions(
    command('tabulate', 'make a table from any fluid, or from a gas in chemical equilibrium')
      .argument('<source...>', `"equilibrium", ${SOURCE}`)
      .requiredOption('--p <from,to>', 'the range of pressure, or one pressure')
      .requiredOption('--T <from,to>', 'the range of temperature')
      .requiredOption('--out <file>', 'the CSV file to write')
      .option('--tolerance <error>', 'the relative error to which the grid refines itself', '1e-4')
      .option('--points <p,T>', 'a fixed grid of this many pressures and temperatures instead')
      .option('--log', 'space the pressures of a fixed grid logarithmically')
      .option(...COMPOSITION)
      .option('--thermo <file>', 'a CEA thermo.inp for the equilibrium')
      .option('--transport <file>', 'a CEA trans.inp to go with it')
      .option('--no-ions', 'leave ions out of the equilibrium'),
  ).action(action('tabulateFluid'));
}
