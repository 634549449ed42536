import { Fault } from "../core/issue.js";
import { settings } from "../core/settings.js";
import { bytesOf, decode, detectEncoding } from "./bytes.js";
import type { TextListener } from "./digits.js";
import { notText, readRepaired, tooLong } from "./read.js";

/** The options of `SafeAny.parseJSON`. */
export interface ParseOptions {
  /** The encoding of bytes that are not UTF-8, UTF-16 or UTF-32: any label of `TextDecoder`. */
  readonly encoding?: string;
  /** Mends a text that failed to parse, for a second try. `jsonrepair` fits here. */
  readonly repair?: (text: string) => string;
}

/** The value of JSON text or bytes, or a `Fault`. */
export function parseInput(input: unknown, options?: ParseOptions, onText?: TextListener): unknown {
  if (typeof input === "string") return readRepaired(input, options?.repair, { onText });
  const bytes = bytesOf(input);
  if (!bytes) return notText(input);
  if (bytes.length > settings.maxLength) return tooLong();
  const text = decode(bytes, detectEncoding(bytes, options?.encoding));
  return text instanceof Fault ? text : readRepaired(text, options?.repair, { onText });
}
