import { formatKey } from "../core/path.js";
import { preview } from "../core/preview.js";
import { isResolver, type Node, nodeOf } from "./node.js";

function printDetail(detail: unknown, depth: number): string {
  if (isResolver(detail)) return print(nodeOf(detail), depth + 1);
  if (typeof detail === "function") return detail.name || "…";
  if (typeof detail !== "object" || !detail) return preview(detail);
  const isList = Array.isArray(detail);
  const items = Object.entries(detail).map(
    ([key, item]) => (isList ? "" : formatKey(key) + ": ") + printDetail(item, depth),
  );
  return isList ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
}

/** A node as the code that would make it, three levels deep. */
export function print(node: Node, depth = 0): string {
  const { name, details = {}, inner } = node.kind;
  const isStep = /^(map|pipe|flatMap)$/.test(name);
  const [detail] = Object.values(details) as unknown[];
  const first = isStep ? inner?.() : undefined;
  const argument =
    depth > 2 || (inner && !detail) ? "…" : node.kind.details ? printDetail(detail, depth) : "";
  const modifiers = {
    from: node.from !== first?.from && node.from?.map((path) => preview(path)).join(", "),
    nullable: node.nullable && "",
    optional: node.optional && "",
    defaultsTo: node.fallback && "…",
    constraint: node.checks && "…",
    lenient: node.dialect !== first?.dialect && "",
  };
  return Object.entries(modifiers).reduce(
    (text, [method, given]) => (typeof given === "string" ? `${text}.${method}(${given})` : text),
    `${first ? print(first, depth) + "." : ""}${name}(${argument})`,
  );
}
