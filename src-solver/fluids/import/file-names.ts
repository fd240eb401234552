export const TABLE_EXTENSIONS = ['csv', 'tsv', 'txt', 'dat', 'cgi', 'xlsx', 'rgp'];

/** Whether a name in a folder is one of its tables, rather than a hidden file, a lock file or a note. */
export const isTableName = (name: string): boolean =>
  TABLE_EXTENSIONS.includes(name.split('.').at(-1)!.toLowerCase()) && !/^([.~]|readme)/i.test(name);
