import { Fault } from "../core/issue.js";
import { settings } from "../core/settings.js";
import { bytesOf, decode, detectEncoding } from "./bytes.js";
import { findRepeatedKey } from "./duplicates.js";
import { notText, readRepaired, type TextOptions, tooLong } from "./read.js";

/** The options of `SafeAny.parseJSON`. */
export interface ParseOptions {
  /** The encoding of bytes that are not UTF-8, UTF-16 or UTF-32: any label of `TextDecoder`. */
  readonly encoding?: string;
  /** Mends a text that failed to parse, for a second try. `jsonrepair` fits here. */
  readonly repair?: (text: string) => string;
  /** By default the last of two equal keys wins, as with `JSON.parse`. `"refuse"` fails the text. */
  readonly duplicateKeys?: "refuse";
}

/** The check that the options ask of a text. Throws on a wrong option. */
export function checkFor(options?: ParseOptions): TextOptions["check"] {
  const given = options?.duplicateKeys;
  if (given !== undefined && given !== "refuse") {
    throw new TypeError('duplicateKeys must be "refuse"');
  }
  return given && findRepeatedKey;
}

/** The value of JSON text or bytes, or a `Fault`. */
export function parseInput(input: unknown, options?: ParseOptions, reading?: TextOptions): unknown {
  if (typeof input === "string") return readRepaired(input, options?.repair, reading);
  const bytes = bytesOf(input);
  if (!bytes) return notText(input);
  if (bytes.length > settings.maxLength) return tooLong();
  const text = decode(bytes, detectEncoding(bytes, options?.encoding));
  return text instanceof Fault ? text : readRepaired(text, options?.repair, reading);
}
