import type { Command } from 'commander';
import type { PictureRequest } from '../../../src-solver/post/node/write-picture.ts';

export function addPictureCommand(program: Command): void {
  program
    .command('picture')
    .description('draw a run as the workbench last showed it, without a window')
    .argument('<dir>', 'the project')
    .requiredOption('--out <file>', 'an .svg file (with a legend) or a .png file (without)')
    .option('--field <formula>', 'colour by this field, such as mach or velocity.x')
    .option('--run <number>', 'the run (default: the latest)')
    .option('--size <pixels>', 'width and height', '880x520')
    .action(async (directory: string, request: PictureRequest) => {
      const { writePicture } = await import('../../../src-solver/post/node/write-picture.ts');
      await writePicture(directory, request);
      console.log(`Wrote ${request.out}.`);
    });
}
