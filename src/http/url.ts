import type { Issue } from "../core/issue.js";
import { type Dictionary, readKey, safely } from "../core/keys.js";
import { isObject, timeOf } from "../core/values.js";
import { stringifyJSON } from "../json/stringify.js";
import type { Node } from "../node/structure.js";

import { takesAsOneItem } from "./query.js";

const PARAMETER = /:(\w+)/g;

/** A value as the text that a lenient resolver reads it back from. */
function toText(value: unknown): string {
  if (timeOf(value) !== undefined) return String((value as Date).toJSON());
  return isObject(value) ? stringifyJSON(value) : String(value);
}

/** A path with its parameters filled in, and those parameters as the server will see them. */
export function fillPath(
  path: string,
  params: Dictionary,
  issues: Issue[],
): [path: string, sent: Dictionary] {
  const sent: [string, string][] = [];
  const refuse = (name: string, code: Issue["code"], message: string): void =>
    void issues.push({ code, path: ["params", name], message, action: "dropped" });

  const segments = path.split("/").map((segment) =>
    segment.replace(PARAMETER, (parameter, name: string) => {
      const value = readKey(params, name) ?? undefined;
      const text = toText(value);
      // A lone surrogate cannot be encoded.
      const encoded = safely(() => encodeURIComponent(text));
      // A URL drops "." and ".." as segments however they are escaped, and "" leaves a gap.
      const isSafe = encoded && !/^\.\.?$/.test(segment.replace(parameter, () => encoded));
      if (value === undefined) refuse(name, "missing", "missing, expected a path parameter");
      else if (!isSafe) {
        refuse(name, "constraint", 'must be well-formed text other than "", "." and ".."');
      } else sent.push([name, text]);
      return encoded ?? "";
    }),
  );
  return [segments.join("/"), Object.fromEntries(sent)];
}

/** A query string's entries. A list repeats its key where that reads back as the same list. */
export function toQuery(query: Dictionary, node?: Node): URLSearchParams {
  const search = new URLSearchParams();
  for (const [key, value] of Object.entries(query)) {
    if (value === undefined || value === null) continue;
    const texts = Array.isArray(value) && !value.includes(null) ? value.map(toText) : [];
    const [first = ""] = texts;
    const canRepeat =
      texts.length > 1 || (/^[^\s[{"]/.test(first) && (!node || takesAsOneItem(node, key, first)));
    for (const text of canRepeat ? texts : [toText(value)]) search.append(key, text);
  }
  return search;
}
