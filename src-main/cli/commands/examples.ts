import type { Command } from 'commander';
import { printJson, printTable } from '../print.ts';

type Examples = typeof import('../../../src-solver/project/node/examples.ts');
const examples = (): Promise<Examples> => import('../../../src-solver/project/node/examples.ts');

export function addExampleCommands(program: Command): void {
  program
    .command('examples')
    .description('list the examples')
    .option('--json', 'print them as one JSON object')
    .action(async ({ json }: { json?: boolean }) => {
      const list = await (await examples()).listExamples();
      if (json) printJson({ examples: list });
      else printTable(list.map(({ name, title }) => [name, title]));
    });
  program
    .command('new')
    .description('make a project from an example')
    .argument('<example>', 'a name from "allmach examples"')
    .argument('<dir>', 'the folder to make')
    .action(async (example: string, directory: string) => {
      await (await examples()).createProject(directory, { example });
      console.log(
        `Made ${directory} from the example ${example}. Its set-up is in case.yaml; "allmach run" solves it.`,
      );
    });
}
