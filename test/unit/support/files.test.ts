import { join } from 'node:path';
import { expect, it } from 'vitest';
import { toCsv } from '../../../src-solver/support/csv.ts';
import { markup } from '../../../src-solver/support/markup.ts';
import { writeAtomically } from '../../../src-solver/support/node/files.ts';
import { decodeText } from '../../../src-solver/support/text.ts';
import { scratch, snapshot } from '../../support/scratch.ts';

const saved = 'T: 20 °C\r\nπ\r\n';

it.each([
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${saved}`)],
  ['UTF-16', Buffer.from(`\uFEFF${saved}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${saved}`, 'utf16le').swap16()],
  ['UTF-16 without a mark', Buffer.from(saved, 'utf16le')],
])('decodes %s', (_name, bytes) => expect(decodeText(bytes)).toBe('T: 20 °C\nπ\n'));

it('decodes Windows-1252', () => expect(decodeText(Uint8Array.of(0xb0, 0x43, 0x80, 0xe4))).toBe('°C€ä'));

it('keeps text as text in CSV and markup', () => {
  expect(toCsv([['=1+1', 'a,"b"', -1.5, NaN, '@x']])).toBe(`'=1+1,"a,""b""",-1.5,,'@x\n`);
  expect(markup`<p>${['<img onerror="x">', markup`<br>`]}</p>`.text).toBe(
    '<p>&#60;img onerror=&#34;x&#34;&#62;<br></p>',
  );
});

it('leaves the old file whole when the disk fills', async () => {
  const folder = scratch({ 'a.txt': 'old' });
  function* chunks() {
    yield 'new';
    throw Object.assign(new Error('full'), { code: 'ENOSPC' });
  }
  await expect(writeAtomically(join(folder, 'a.txt'), chunks())).rejects.toThrow(/a\.txt: The disk is full/);
  expect(snapshot(folder)).toEqual({ 'a.txt': 'old' });
});
