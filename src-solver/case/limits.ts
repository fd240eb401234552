/** The newest format of case files and runs that this version reads, and the one it writes. */
export const FORMAT = 1;

export const CASE_FILE = 'case.yaml';

export const LIMITS = {
  caseBytes: 1 << 20,
  /** Any file that the case names. Node reads no more at once. */
  fileBytes: 2 ** 31 - 1,
  /** Uses of YAML aliases, counting those inside what an alias repeats. */
  aliases: 100,
  nesting: 40,
  parameters: 500,
} as const;
