import { safely } from "../../base/core/keys.js";
import { tagOf } from "../../base/core/values.js";
import { define, type ResolverOf } from "../resolver.js";

/** Line breaks, and the white space around a line. The look behind keeps the search linear. */
const LAYOUT = /^\s+|(?<![ \t])[ \t]+$|[\r\n]+/gm;

/** The text as one line of the standard alphabet, unless it has been damaged or is prose. */
function standardise(text: string): string | undefined {
  const joined = text.replace(LAYOUT, "");
  // A space beside a line is layout, unless characters are missing: a URL turns "+" into one.
  const lostPlus = text.includes(" ") && joined.length % 4 > 0;
  const mixesAlphabets = /[+/]/.test(joined) && /[-_]/.test(joined);
  return lostPlus || mixesAlphabets ? undefined : joined.replaceAll("-", "+").replaceAll("_", "/");
}

function decodeBase64(text: string): Uint8Array | undefined {
  const standard = /^[A-Za-z\d+/=]*$/.test(text) ? text : standardise(text);
  if (standard === undefined) return undefined;
  const binary = safely(() => atob(standard));
  // `atob` skips white space, and the spare bits of a last character, which no encoder sets.
  if (binary === undefined || !btoa(binary).startsWith(standard)) return undefined;
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

const fit = (value: unknown): Uint8Array | undefined =>
  typeof value === "string" ? decodeBase64(value) : undefined;

/** Bytes from Base64 text, in the standard or the URL-safe alphabet, padded or not. */
export const base64 = (): ResolverOf<Uint8Array, string> =>
  define({
    name: "base64",
    expected: "Base64 text",
    fit,
    read: (value, run) => fit(value) ?? run.refuse("Base64 text", value),
    blank: () => new Uint8Array(),
    holds: (value) => tagOf(value) === "Uint8Array",
    alwaysDefined: true,
  });
