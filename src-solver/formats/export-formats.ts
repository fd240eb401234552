/** The formats that a solution can be exported in, each with the endings of its files' names, the usual one first. */
export const EXPORT_FORMATS = {
  vtu: ['vtu'],
  tecplot: ['dat', 'tec'],
  csv: ['csv'],
  cgns: ['cgns'],
} as const;

export type ExportFormat = keyof typeof EXPORT_FORMATS;
