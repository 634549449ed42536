// The pattern that tells whether a path is one of a template's.
import type { Part, Template } from "./template.js";

/** How a router compares paths. */
export interface Matching {
  readonly caseSensitive?: boolean;
  readonly strict?: boolean;
}

/** Of two parameters in a segment, the first ends at the text after it, which keeps matching linear. */
function sourceOf(parts: readonly Part[]): string {
  const escape = (text: string): string => text.replace(/[^\w%]/g, "\\$&");
  const last = parts.findLastIndex((part) => typeof part !== "string");
  return parts
    .map((part, at) => {
      if (typeof part === "string") return escape(part);
      const after = parts.slice(at + 1);
      const end = after.slice(
        0,
        after.findIndex((next) => typeof next !== "string"),
      ) as string[];
      return at === last ? "([^/]+)" : `([^/](?:(?!${escape(end.join(""))})[^/])*)`;
    })
    .join("");
}

/** The pattern for a path, with a group for each parameter. */
export function patternOf({ segments }: Template, { caseSensitive, strict }: Matching): RegExp {
  const source = segments.map(sourceOf).join("/");
  const whole = strict ? source : `${source.replace(/\/+$/, "")}/?`;
  return new RegExp(`^${whole}$`, caseSensitive ? "" : "i");
}
