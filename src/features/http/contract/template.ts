// A route's path: text, with parameters written as `{name}` or `:name`, and perhaps a fixed query.
import type { Issue } from "../../../base/core/issue.js";
import { safely } from "../../../base/core/keys.js";

/** A character as it goes into a URL, or a parameter. */
export type Part = string | { readonly name: string };

export interface Template {
  /** The parts between the slashes. The first segment is empty. */
  readonly segments: readonly (readonly Part[])[];
  /** What follows the `?`, if there is one. */
  readonly query: readonly Part[] | undefined;
  /** Whether Express reads the path as we do. */
  readonly isPlain: boolean;
}

/** Text, or one `:parameter` with text around it that no router takes for syntax. */
const PLAIN_SEGMENT = /^([\w.~%@,=-]*|[\w.~@-]*:[A-Za-z_]\w*([.-][\w.~-]*)?)$/;
const TOKEN = /\\(?<escaped>.)|\{(?<braced>[^{}]+)\}|:(?<named>[A-Za-z_]\w*)|./gu;

const SYNTAX =
  "a path segment has at most one :parameter and no wildcard; write parameters as {name}, and put a backslash before a literal : * { or }";

const inURL = (text: string): string =>
  /[%[\]]/.test(text) ? text : /[/?#]/.test(text) ? encodeURIComponent(text) : encodeURI(text);

/** A path's template, or what is wrong with it. */
export function parseTemplate(path: string): Template | string {
  const hasBraces = /(?<!\\)\{/.test(path);
  let parts: Part[] = [];
  const segments = [parts];
  let query: Part[] | undefined;
  for (const { 0: token, groups = {}, index } of path.matchAll(TOKEN)) {
    const { escaped, braced, named } = groups;
    // Descriptions tell operations on one path apart by a fragment, which is never sent.
    if (token === "#") break;
    if (braced) parts.push({ name: braced });
    else if (named && !query && !(hasBraces && parts.length)) {
      const [segment = ""] = path.slice(path.lastIndexOf("/", index) + 1).split(/[/?#]/);
      if (!PLAIN_SEGMENT.test(segment)) return SYNTAX;
      parts.push({ name: named });
    } else if (token === "/" && !query) segments.push((parts = []));
    else if (token === "?" && !query) query = parts = [];
    else if (/^[{}\\]$/.test(token) || (token === "*" && !query)) return SYNTAX;
    else parts.push(safely(() => inURL(escaped ?? token)) ?? "");
  }
  if (query && !query.length) return SYNTAX;
  return { segments, query, isPlain: path.split("/").every((each) => PLAIN_SEGMENT.test(each)) };
}

export const namesIn = (parts: readonly Part[]): string[] =>
  parts.flatMap((part) => (typeof part === "string" ? [] : [part.name]));

const MISSING = "missing, expected a path parameter";
const OR_LITERAL = "; if the route means a literal colon, put a backslash before it";
const UNSAFE = 'must be well-formed text other than "", "." and ".."';

/** A template with each parameter's text escaped and filled in. */
export function fill(
  { segments, query }: Template,
  texts: ReadonlyMap<string, string | undefined>,
  issues: Issue[],
): [path: string, query: string] {
  const refuse = (name: string, code: Issue["code"], message: string): void =>
    void issues.push({ code, path: ["params", name], message, action: "dropped" });

  function join(parts: readonly Part[]): string {
    // In `{index}.{type}`, a point in a value is escaped too, so that the two can be told apart.
    const marks = namesIn(parts).length > 1 ? parts.filter((part) => typeof part === "string") : [];
    const escape = (mark: string): string =>
      marks.includes(mark) ? `%${mark.charCodeAt(0).toString(16).toUpperCase()}` : mark;
    // A lone surrogate cannot be encoded.
    const encoded = (name: string): string =>
      safely(() => encodeURIComponent(texts.get(name) ?? "").replace(/[-_.!~*'()]/g, escape)) ?? "";
    const text = parts
      .map((part) => (typeof part === "string" ? part : encoded(part.name)))
      .join("");
    // A URL drops "." and ".." as segments however they are escaped, and "" leaves a gap.
    const isDropped = /^(\.|%2e){1,2}$/i.test(text);
    for (const name of namesIn(parts)) {
      if (texts.get(name) === undefined) {
        refuse(name, "missing", MISSING + (/\w$/.test(text) && parts !== query ? OR_LITERAL : ""));
      } else if (isDropped || (!encoded(name) && (parts !== query || texts.get(name)))) {
        refuse(name, "constraint", UNSAFE);
      }
    }
    return text;
  }
  return [segments.map(join).join("/"), join(query ?? [])];
}
