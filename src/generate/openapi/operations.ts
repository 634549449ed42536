// The operations of a description, and those of them that a pattern keeps.
import type { Dictionary } from "../../base/core/keys.js";
import { isDictionary } from "../../base/core/values.js";
import { follow, listOf, type Operation, type Importing, tableOf } from "./source.js";

const METHODS = /^(get|head|post|put|patch|delete|options|trace|query)$/i;

export function operationsOf(api: Dictionary, source: Importing): Operation[] {
  return Object.entries(follow(api.paths, source) ?? {}).flatMap(([path, item]) => {
    if (path.startsWith("x-")) return [];
    const shared = { ...follow(item, source), ...tableOf(item) };
    return Object.entries(shared).flatMap(([method, given]) => {
      const own = METHODS.test(method) && isDictionary(given) && follow(given, source);
      return own ? { api, method: method.toUpperCase(), path, own, shared } : [];
    });
  });
}

export const tagsOf = ({ own }: Operation): string[] =>
  listOf(own.tags).filter((tag) => typeof tag === "string");

/** Whether a text matches a pattern in which `*` stands for anything. Case does not count. */
function matches(pattern: string, text: string): boolean {
  const pieces = pattern.split("*").map((piece) => piece.replace(/[^\w]/g, "\\$&"));
  return new RegExp(`^${pieces.join(".*")}$`, "is").test(text);
}

/** Whether a pattern names a route or one of its `labels`. A path alone also names those below it. */
export function isPicked(pattern: string, route: string, labels: readonly string[] = []): boolean {
  const path = route.slice(route.indexOf(" ") + 1);
  const isBelow = pattern.startsWith("/") && matches(`${pattern.replace(/\/$/, "")}/*`, path);
  return isBelow || [route, path, ...labels].some((text) => matches(pattern, text));
}
