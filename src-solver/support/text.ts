/** UTF-16 shows in its byte-order mark or, without one, in the zero bytes of its ASCII characters. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length < 4) return undefined;
  if (bytes[0] && !bytes[1] && bytes[2] && !bytes[3]) return 'utf-16le';
  return !bytes[0] && bytes[1] && !bytes[2] && bytes[3] ? 'utf-16be' : undefined;
}

/** Windows-1252 departs from Latin-1 only here, and some versions of Node's decoder miss that. */
const WINDOWS_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decode(bytes: Uint8Array): string {
  const wide = wideEncoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\uFFFD')) return text;
  // A stray byte does not make a file of UTF-8 letters a legacy one.
  const [letters, faults] = [/[\u0080-\uFFFC]/g, /\uFFFD/g].map((pattern) => text.match(pattern)?.length ?? 0);
  if (letters >= faults) return text;
  const latin = new TextDecoder('windows-1252').decode(bytes);
  return latin.replace(/[\x80-\x9f]/g, (character) => WINDOWS_0X80[character.charCodeAt(0) - 0x80]);
}

/** A user's text file in UTF-8, UTF-16 or Windows-1252, without its byte-order mark and with `\n` line ends. */
export function decodeText(bytes: Uint8Array): string {
  const text = decode(bytes);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
