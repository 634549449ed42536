import { Fault } from "../core/issue.js";
import { safely } from "../core/keys.js";
import { isObject, tagOf } from "../core/values.js";
import { CUT_SHORT } from "./causes.js";

/** A view of any buffer's bytes; undefined for any other value. */
export const bytesOf = (value: unknown): Uint8Array | undefined =>
  safely(() => {
    if (ArrayBuffer.isView(value)) {
      return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    }
    const isBuffer = isObject(value) && tagOf(value)?.endsWith("ArrayBuffer");
    return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
  });

/** The bytes of all the parts, in a new buffer. */
export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    bytes.set(part, at);
    at += part.length;
  }
  return bytes;
}

/**
 * The encoding of JSON bytes: the one that a byte-order mark states, else the one that the zeros
 * around the first character show (it is always ASCII), else the caller's, else UTF-8.
 */
export function detectEncoding([a, b, c, d]: Uint8Array, stated = "utf-8"): string {
  const hasUtf8Mark = a === 0xef && b === 0xbb;
  if (hasUtf8Mark) return "utf-8";
  if (a === 0 && b === 0) return "utf-32be";
  const isLittleEndian = b === 0 || (a === 0xff && b === 0xfe);
  if (isLittleEndian) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  const isBigEndian = a === 0 || (a === 0xfe && b === 0xff);
  return isBigEndian ? "utf-16be" : stated.toLowerCase();
}

// TextDecoder has no UTF-32.
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string | undefined {
  // Each character becomes an argument, and a call takes only so many.
  const batch = 16384;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let start = 0; start < bytes.length; start += batch) {
    const points: number[] = [];
    for (let at = start; at < bytes.length && at < start + batch; at += 4) {
      const point = view.getUint32(at, littleEndian);
      const isSurrogate = point >= 0xd800 && point <= 0xdfff;
      if (isSurrogate) return undefined;
      points.push(point);
    }
    text += String.fromCodePoint(...points);
  }
  return text;
}

const BINARY = "the bytes are not text; if they are compressed, as by gzip, decompress them first";

/** The first two bytes of gzip, and of zlib at its usual levels. A code page would decode them. */
const COMPRESSED = [0x1f8b, 0x7801, 0x789c, 0x78da];
const TAB = 9;

/** Why bytes do not decode. Another encoding is the cure only for text that is whole. */
function whyUndecodable(bytes: Uint8Array, encoding: string): string {
  // Compression of every kind leaves control characters, which text has only as halves of others.
  if (encoding === "utf-8" && bytes.some((byte) => byte < TAB)) return BINARY;
  // A decoder that expects more keeps the start of a character to itself.
  const start = safely(() =>
    new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true }),
  );
  const isCut = encoding.startsWith("utf-32") ? bytes.length % 4 : start !== undefined;
  return isCut
    ? `${CUT_SHORT} inside a character`
    : `the bytes are not valid ${encoding.toUpperCase()}; name their encoding in the encoding option, such as "windows-1252"`;
}

/** For an environment without `TextDecoder`, such as Jest's jsdom. URLs hold UTF-8 too. */
function decodeUnaided(bytes: Uint8Array, encoding: string): string | Fault {
  if (!/^utf-?8$/.test(encoding)) {
    return new Fault(
      "json",
      "only UTF-8 and UTF-32 can be read here: there is no global TextDecoder",
    );
  }
  const escape = (byte: number): string => `%${byte.toString(16).padStart(2, "0")}`;
  const text = safely(() => decodeURIComponent(Array.from(bytes, escape).join("")));
  return text?.replace(/^\ufeff/, "") ?? new Fault("json", whyUndecodable(bytes, "utf-8"));
}

/** Bytes as text. It fails rather than write U+FFFD. */
export function decode(bytes: Uint8Array, encoding: string): string | Fault {
  const [first = 0, second = 0] = bytes;
  if (COMPRESSED.includes((first << 8) | second)) return new Fault("json", BINARY);
  const isUtf32 = /^utf-32[lb]e$/.test(encoding);
  if (!isUtf32 && typeof TextDecoder === "undefined") return decodeUnaided(bytes, encoding);
  const decoder = isUtf32 ? undefined : safely(() => new TextDecoder(encoding, { fatal: true }));
  if (!isUtf32 && !decoder) return new Fault("json", "the encoding option names no known encoding");
  const text = safely(() => {
    if (!decoder) return decodeUtf32(bytes, encoding === "utf-32le");
    // Streaming avoids a shortcut in some Node releases that reads windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: encoding !== "utf-8" }) + decoder.decode();
  });
  return text ?? new Fault("json", whyUndecodable(bytes, encoding));
}
