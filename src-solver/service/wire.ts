/**
 * A message as bytes, for a WebSocket: the length of a JSON text, that text, then each typed array on an 8-byte
 * boundary. Arrays are copied once when sent and not at all when received. NaN and infinities survive.
 */
import { ARRAY_TYPES, type ArrayType } from '../support/array-types.ts';

/** What JSON cannot hold becomes an object with this one key, which no name in a case can be. */
const TAG = '\0';
type Tagged = [type: 'number', text: string] | [type: ArrayType, offset: number, length: number];

const HEADER_BYTES = 4;
const align = (bytes: number): number => Math.ceil(bytes / 8) * 8;

function arrayTypeOf(view: ArrayBufferView): ArrayType {
  const type = (Object.keys(ARRAY_TYPES) as ArrayType[]).find((name) => view instanceof ARRAY_TYPES[name]);
  if (!type) throw new TypeError('A message cannot carry this kind of array.');
  return type;
}

export function encodeMessage(message: unknown): Uint8Array<ArrayBuffer> {
  const arrays: [offset: number, bytes: Uint8Array][] = [];
  let size = 0;
  const json = JSON.stringify(message, function (this: Record<string, unknown>, key: string, converted: unknown) {
    // A Buffer has already turned itself into JSON, so look at what its holder holds.
    const value = this[key];
    if (typeof value === 'number' && !Number.isFinite(value)) return { [TAG]: ['number', String(value)] };
    if (!ArrayBuffer.isView(value)) return converted;
    const type = arrayTypeOf(value);
    const tagged: Tagged = [type, size, value.byteLength / ARRAY_TYPES[type].BYTES_PER_ELEMENT];
    arrays.push([size, new Uint8Array(value.buffer, value.byteOffset, value.byteLength)]);
    size += align(value.byteLength);
    return { [TAG]: tagged };
  });
  const text = new TextEncoder().encode(json);
  const start = align(HEADER_BYTES + text.length);
  const bytes = new Uint8Array(start + size);
  new DataView(bytes.buffer).setUint32(0, text.length, true);
  bytes.set(text, HEADER_BYTES);
  for (const [offset, array] of arrays) bytes.set(array, start + offset);
  return bytes;
}

/** Throws if the bytes are not a whole message. */
export function decodeMessage(buffer: ArrayBuffer): unknown {
  const textLength = new DataView(buffer).getUint32(0, true);
  const start = align(HEADER_BYTES + textLength);
  const json = new TextDecoder().decode(new Uint8Array(buffer, HEADER_BYTES, textLength));
  return JSON.parse(json, (_key, value: unknown) => {
    if (typeof value !== 'object' || value === null || !(TAG in value)) return value;
    const tagged = value[TAG] as Tagged;
    if (tagged[0] === 'number') return Number(tagged[1]);
    if (!Object.hasOwn(ARRAY_TYPES, tagged[0])) throw new TypeError('The message holds an unknown kind of array.');
    return new ARRAY_TYPES[tagged[0]](buffer, start + tagged[1], tagged[2]);
  });
}
