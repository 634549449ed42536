import { formatKey } from "../../../base/core/path.js";
import { preview } from "../../../base/core/preview.js";
import { isObject } from "../../../base/core/values.js";
import { isLeaf, isResolver, nodeOf } from "./node.js";
import type { Kind, LeafKind, Node } from "./structure.js";

const MAX_DEPTH = 2;

const printList = (items: readonly string[]): string => `[${items.join(", ")}]`;

const printEntries = (entries: readonly (readonly [string, string])[]): string =>
  `{ ${entries.map(([key, item]) => `${formatKey(key)}: ${item}`).join(", ")} }`;

function printValue(value: unknown, depth: number): string {
  if (isResolver(value)) return print(nodeOf(value), depth + 1);
  if (typeof value === "function") return value.name || "…";
  if (!isObject(value)) return preview(value);
  const entries = Object.entries(value).map(
    ([key, item]) => [key, printValue(item, depth)] as const,
  );
  return Array.isArray(value) ? printList(entries.map(([, item]) => item)) : printEntries(entries);
}

function printLeafArgument(kind: LeafKind, depth: number): string {
  switch (kind.name) {
    case "duration":
      return kind.unit === "ms" ? "" : printValue({ unit: kind.unit }, depth);
    case "literal":
      return preview(kind.members[0]);
    case "enum":
      return printValue(kind.members, depth);
    case "succeed":
      return printValue(kind.value, depth);
    case "instanceOf":
      return printValue(kind.type, depth);
    default:
      return "";
  }
}

/** The chief arguments of the function that made a kind. */
function printArgument(kind: Kind, depth: number): string {
  if (isLeaf(kind)) return printLeafArgument(kind, depth);
  const child = (node: Node): string => print(node, depth + 1);
  switch (kind.name) {
    case "model":
      return printValue(kind.type, depth);
    case "object":
      return printEntries(kind.fields.map(({ key, node }) => [key, child(node)]));
    case "array":
    case "dictionary":
    case "setOf":
      return child(kind.item);
    case "mapOf":
      return `${child(kind.keys)}, ${child(kind.item)}`;
    case "tuple":
      return printList(kind.items.map(child));
    case "union":
      return printList(kind.options.map(child));
    case "intersection":
      return printList(kind.parts.map(child));
    case "json":
      return child(kind.inner());
    case "pipe":
      return child(kind.next);
    case "flatMap":
      return printValue(kind.choose, depth);
    case "lazy":
    case "map":
      return "…";
  }
}

/** The calls of a node's modifiers, but those that it took over from the node `before` it. */
function printModifiers(node: Node, before: Node | undefined): string {
  const paths = node.from?.map((path) => preview(path)).join(", ");
  const calls = [
    paths && node.from !== before?.from && `.from(${paths})`,
    node.nullable && ".nullable()",
    node.optional && ".optional()",
    node.fallback && ".defaultsTo(…)",
    node.checks && ".constraint(…)",
    node.dialect !== before?.dialect && ".lenient()",
  ];
  return calls.filter(Boolean).join("");
}

/** A node as the code that would make it, three levels deep. */
export function print(node: Node, depth = 0): string {
  const { kind } = node;
  // A transform is a method of the resolver whose result it takes.
  const before = kind.computes ? kind.inner?.() : undefined;
  const receiver = before ? `${print(before, depth)}.` : "";
  const argument = depth > MAX_DEPTH ? "…" : printArgument(kind, depth);
  return `${receiver}${kind.name}(${argument})${printModifiers(node, before)}`;
}
