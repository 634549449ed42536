// Which route a path is for: the pattern of each template, and the order in which to try them.
import { namesIn, type Part, type Template } from "./template.js";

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

interface Ranked {
  readonly method: string;
  readonly template: Template;
}

/** Routes in the order to try them: fewer parameters first, a HEAD before its GET, and else as given. */
export function ranked<Route extends Ranked>(routes: readonly Route[]): Route[] {
  const count = ({ template }: Route): number => namesIn(template.segments.flat()).length;
  const isHead = ({ method }: Route): number => Number(method === "HEAD");
  return routes.toSorted((a, b) => count(a) - count(b) || isHead(b) - isHead(a));
}
