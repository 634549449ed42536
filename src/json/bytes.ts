import { Fault } from "../core/issue.js";
import { safely } from "../core/keys.js";
import { isObject, tagOf } from "../core/values.js";

/** A view of any buffer's bytes; undefined for any other value. */
export const bytesOf = (value: unknown): Uint8Array | undefined =>
  safely(() =>
    ArrayBuffer.isView(value)
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : isObject(value) && tagOf(value)?.endsWith("ArrayBuffer")
        ? new Uint8Array(value as ArrayBuffer)
        : undefined,
  );

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((at, part) => (bytes.set(part, at), at + part.length), 0);
  return bytes;
}

/**
 * The encoding of JSON bytes: the one that a byte-order mark states, else the one that the zeros
 * around the first character show (it is always ASCII), else the caller's, else UTF-8.
 */
export function detectEncoding([a, b, c, d]: Uint8Array, stated = "utf-8"): string {
  if (a === 0xef && b === 0xbb) return "utf-8";
  if (a === 0 && b === 0) return "utf-32be";
  if (b === 0 || (a === 0xff && b === 0xfe)) return c === 0 && d === 0 ? "utf-32le" : "utf-16le";
  return a === 0 || (a === 0xfe && b === 0xff) ? "utf-16be" : stated.toLowerCase();
}

// TextDecoder has no UTF-32.
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let start = 0; start < bytes.length; start += 16384) {
    const points: number[] = [];
    for (let at = start; at < bytes.length && at < start + 16384; at += 4) {
      const point = view.getUint32(at, littleEndian);
      // A surrogate is no character; -1 makes fromCodePoint refuse it.
      points.push(point >>> 11 === 27 ? -1 : point);
    }
    text += String.fromCodePoint(...points);
  }
  return text;
}

/** Bytes as text. It fails rather than write U+FFFD. */
export function decode(bytes: Uint8Array, encoding: string): string | Fault {
  const isUtf32 = /^utf-32[lb]e$/.test(encoding);
  const decoder = isUtf32 || safely(() => new TextDecoder(encoding, { fatal: true }));
  if (!decoder) return new Fault("json", `the encoding option names no known encoding`);
  return (
    safely(() => {
      if (decoder === true) return decodeUtf32(bytes, encoding[6] === "l");
      // Streaming avoids a shortcut in some Node releases that reads windows-1252 as Latin-1.
      return decoder.decode(bytes, { stream: encoding !== "utf-8" }) + decoder.decode();
    }) ??
    new Fault(
      "json",
      `the bytes are not valid ${encoding.toUpperCase()}; name their encoding in the encoding option, such as "windows-1252"`,
    )
  );
}
