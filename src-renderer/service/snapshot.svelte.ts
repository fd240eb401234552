/** A plain copy of a value that may hold reactive proxies, which cannot be sent to another process. */
export const snapshot = (value: unknown): unknown => $state.snapshot(value);
