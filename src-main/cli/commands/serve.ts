import { InvalidArgumentError, type Command } from 'commander';

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('Give a number from 0 to 65535.');
  return Number(text);
}

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the workbench to a browser on this machine')
    .argument('[dir]', 'a project, or a folder of projects', '.')
    .option('--port <n>', 'the port to listen on (default: a free one)', parsePort)
    .action(async (directory: string, { port = 0 }: { port?: number }) => {
      const { serve } = await import('../../serve/serve.ts');
      await serve(directory, port);
    });
}
