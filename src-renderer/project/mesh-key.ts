import { groupOf } from '../forms/values.ts';

/** Text that changes only when the mesh may have: its section, and the parameters that it uses, directly or not. */
export function meshKey(data: Readonly<Record<string, unknown>>): string {
  const parameters = groupOf(data.parameters);
  const parts = new Map([['', JSON.stringify(data.mesh ?? null)]]);
  for (const text of parts.values()) {
    for (const name of text.match(/[\p{L}_][\p{L}\d_]*/gu) ?? []) {
      if (Object.hasOwn(parameters, name) && !parts.has(name)) parts.set(name, JSON.stringify(parameters[name]));
    }
  }
  return JSON.stringify([...parts]);
}
