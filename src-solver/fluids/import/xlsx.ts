/** The values in an Excel workbook (Office Open XML). Formulas give the result that was saved with them. */
import { strFromU8, unzipSync } from 'fflate';
import { InputError } from '../../support/errors.ts';
import type { Cell } from './numbers.ts';
import { sheetOf, type Row, type Sheet } from './sheets.ts';

const LARGEST_PART = 400e6;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const unescaped = (xml: string): string =>
  xml.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|(amp|lt|gt|quot|apos));/gi, (_, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(code.replace(/^x/i, '0x'))) : ENTITIES[name!.toLowerCase()],
  );

/** The elements of one name, which in these parts never nest. */
function elements(xml: string, name: string): { attributes: string; body: string }[] {
  const pattern = new RegExp(`<((?:\\w+:)?${name})(\\s[^>]*?)?(?:/>|>([^]*?)</\\1>)`, 'g');
  return Array.from(xml.matchAll(pattern), ([, , attributes = '', body = '']) => ({ attributes, body }));
}

const attribute = (attributes: string, name: string): string | undefined =>
  new RegExp(`[\\s:]${name}=(["'])(.*?)\\1`).exec(attributes)?.[2];

const textOf = (xml: string): string =>
  unescaped(
    elements(xml, 't')
      .map(({ body }) => body)
      .join(''),
  ).trim();

function readRows(xml: string, strings: readonly string[]): Row[] {
  return elements(xml, 'row').map((row, index) => {
    const cells: Cell[] = [];
    for (const { attributes, body } of elements(row.body, 'c')) {
      const letters = /^[A-Z]{1,3}/.exec(attribute(attributes, 'r') ?? '')?.[0];
      const column = letters ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) : 0;
      while (cells.length < column - 1) cells.push('');
      const [type = 'n', value = ''] = [attribute(attributes, 't'), /<(?:\w+:)?v>([^<]*)/.exec(body)?.[1]];
      if (type === 's') cells.push(strings[Number(value)] ?? '');
      else if (type === 'inlineStr') cells.push(textOf(body));
      else cells.push(type === 'n' && value !== '' ? Number(value) : unescaped(value).trim());
    }
    return { cells, line: Number(attribute(row.attributes, 'r') ?? index + 1) };
  });
}

function unzip(file: string, bytes: Uint8Array): (name: string) => string {
  try {
    const parts = unzipSync(bytes, {
      filter: ({ name, originalSize }) => /^xl\/.*\.(xml|rels)$/.test(name) && originalSize < LARGEST_PART,
    });
    return (name) => (Object.hasOwn(parts, name) ? strFromU8(parts[name]) : '');
  } catch {
    throw new InputError({
      file,
      message: 'This workbook is damaged or cut short.',
      hint: 'Save it again as .xlsx or CSV.',
    });
  }
}

export function workbookSheets(file: string, bytes: Uint8Array): Sheet[] {
  const part = unzip(file, bytes);
  const strings = elements(part('xl/sharedStrings.xml'), 'si').map(({ body }) => textOf(body));
  const links = elements(part('xl/_rels/workbook.xml.rels'), 'Relationship');
  const sheets = elements(part('xl/workbook.xml'), 'sheet');
  if (sheets.length === 0) {
    throw new InputError({
      file,
      message: 'This archive is not an Excel workbook.',
      hint: 'Save the table as .xlsx or CSV.',
    });
  }
  return sheets.map(({ attributes }, index) => {
    const link = links.find((candidate) => attribute(candidate.attributes, 'Id') === attribute(attributes, 'id'));
    const target = (link && attribute(link.attributes, 'Target')) ?? `worksheets/sheet${index + 1}.xml`;
    const title = unescaped(attribute(attributes, 'name') ?? '');
    const rows = readRows(part(`xl/${target.replace(/^\/?(xl\/)?/, '')}`), strings);
    return sheetOf(sheets.length > 1 ? `${file} (${title})` : file, title, rows);
  });
}
