// A request's headers: put together by the client, and checked on both sides.
import type { Issue } from "../../../base/core/issue.js";
import { isDictionary, isPlain, timeOf } from "../../../base/core/values.js";
import { stringifyJSON } from "../../../base/json/stringify.js";
import { sourcesOf } from "../../../resolver/engine/interpreter/fields.js";
import { fieldsOf } from "../../../resolver/engine/node/node.js";
import type { Node } from "../../../resolver/engine/node/structure.js";
import { readPart, refusal } from "./contract.js";

/** Headers as `fetch` takes them. One that is undefined is left out. */
export type HeadersGiven =
  | ConstructorParameters<typeof Headers>[0]
  | { readonly [name: string]: string | number | bigint | boolean | undefined };

function textOf(value: unknown): string {
  if (timeOf(value) !== undefined) return (value as Date).toUTCString();
  return isDictionary(value) && isPlain(value) ? stringifyJSON(value) : String(value);
}

/** The headers of several sources. A later one's replace an earlier one's. */
export function mergeHeaders(sources: readonly unknown[], issues: Issue[]): Headers {
  const all = new Headers();
  for (const source of sources.filter(Boolean) as object[]) {
    const entries =
      Symbol.iterator in source ? (source as Iterable<[string, unknown]>) : Object.entries(source);
    const own = new Headers();
    for (const [name, value] of entries as Iterable<[string, unknown]>) {
      if (value === undefined || value === null) continue;
      try {
        own.append(name, textOf(value));
      } catch {
        // The platform's message would show the value, which may be a secret.
        issues.push(
          refusal(
            "type",
            "a header cannot hold a line break or a character beyond Latin-1",
            "headers",
            name,
          ),
        );
      }
    }
    own.forEach((value, name) => all.set(name, value));
  }
  return all;
}

/** Resolves the headers that a resolver declares, whatever their case. `all` has them in lower case. */
export function checkHeaders(node: Node, all: Iterable<[string, unknown]>, issues: Issue[]): void {
  const found = new Map(all);
  const names = fieldsOf(node.kind)?.flatMap(sourcesOf) ?? [...found.keys()];
  const entries = names.map((name) => [name, found.get(name.toLowerCase())] as const);
  readPart("headers", node, Object.fromEntries(entries), issues, found.values());
}
