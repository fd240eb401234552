/** The system's file dialogs, which a page gets alike in a browser and under Electron. */

export interface PickOptions {
  /** Such as `.csv,.xlsx`. */
  readonly accept?: string;
  readonly multiple?: boolean;
  /** Picks every file in a folder; each has its `webkitRelativePath`. */
  readonly folder?: boolean;
}

/** Empty if the user cancels. */
export function pickFiles({ accept = '', multiple = false, folder = false }: PickOptions = {}): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    multiple,
    webkitdirectory: folder,
  });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

/** Long enough for the browser to have begun reading, whatever dialog it shows. */
const DOWNLOAD_LIFETIME_MS = 60_000;

export function saveFile(name: string, content: Blob | string | Uint8Array, type = 'application/octet-stream'): void {
  const href = URL.createObjectURL(content instanceof Blob ? content : new Blob([content as BlobPart], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
}
