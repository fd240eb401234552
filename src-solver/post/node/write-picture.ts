import { extname } from 'node:path';
import { readResults } from '../../project/node/results.ts';
import { InputError } from '../../support/errors.ts';
import { writeAtomically } from '../../support/node/files.ts';
import { picturePng, pictureSvg } from '../picture/picture.ts';
import { readView } from './saved-view.ts';

export interface PictureRequest {
  readonly out: string;
  /** Such as `880x520`. */
  readonly size: string;
  readonly field?: string;
  readonly run?: string;
}

const [SMALLEST, LARGEST] = [200, 3000];

export async function writePicture(directory: string, { out, size, field, run }: PictureRequest): Promise<void> {
  const draw = { '.svg': pictureSvg, '.png': picturePng }[extname(out).toLowerCase()];
  if (!draw) throw new InputError({ file: out, message: "A picture's name must end in .svg or .png." });
  const [width, height] = /^(\d+)x(\d+)$/.exec(size)?.slice(1).map(Number) ?? [];
  if (![width, height].every((side) => side >= SMALLEST && side <= LARGEST)) {
    const hint = `Give width and height, each from ${SMALLEST} to ${LARGEST}, as in 880x520.`;
    throw new InputError({ message: `"${size}" is not a size that can be drawn.`, hint });
  }
  const results = await readResults(directory, { run });
  await writeAtomically(out, draw(results, { view: await readView(directory), field, width, height }));
}
