/** The formats that a solution can be exported in, each with the endings of its files' names, the usual one first. */
export const EXPORT_FORMATS = {
  vtu: ['vtu'],
  tecplot: ['dat', 'tec'],
  csv: ['csv'],
  cgns: ['cgns'],
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;

export const EXPORT_FORMAT_NAMES = Object.keys(EXPORT_FORMATS) as ExportFormat[];

/** The format that a file's name suggests. */
export function exportFormatOf(file: string): ExportFormat | undefined {
  return EXPORT_FORMAT_NAMES.find((format) =>
    EXPORT_FORMATS[format].some((ending) => file.toLowerCase().endsWith(`.${ending}`)),
  );
}
