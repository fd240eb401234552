import { StoreFolder } from '../../project/node/run-folder.ts';
import { viewSchema, type View } from '../scene/view.ts';

const FILE = 'view.json';

/** Undefined if there is none or it is damaged: a view is only a convenience. One of a newer format is refused. */
export async function readView(directory: string): Promise<View | undefined> {
  return viewSchema.safeParse(await new StoreFolder(directory, '.').readJson(FILE)).data;
}

export async function saveView(directory: string, view: View): Promise<void> {
  await new StoreFolder(directory, '.').writeJson(FILE, view, { flush: false });
}
