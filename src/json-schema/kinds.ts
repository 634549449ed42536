import type { Literal } from "../kinds/enum.js";
import type { ObjectKind } from "../kinds/object-kind.js";
import { type Kind, type Node, nodeOf } from "../node/node.js";
import type { Schema } from "../rules/rule.js";
import { type Context, mayBeAbsent, nothing } from "./context.js";
import { describeObject } from "./objects.js";

interface Details {
  readonly item: unknown;
  readonly items: readonly unknown[];
  readonly keys?: unknown;
  readonly rest?: unknown;
  readonly next: unknown;
  readonly delimiter?: string;
  readonly value: Literal;
  readonly values?: readonly Literal[];
  readonly open?: boolean;
}

function describeMembers({ value, values = [value], open }: Details): Schema {
  const members = values.filter((member) => member !== undefined && typeof member !== "bigint");
  const types = [...new Set(members.map((member) => (member === null ? "null" : typeof member)))];
  if (!members.length) return nothing();
  const closed = {
    ...(types.length === 1 && { type: types[0] }),
    ...(members.length > 1 ? { enum: members } : { const: members[0] }),
  };
  const opened = open ? types.filter((type) => type === "string" || type === "number") : [];
  return opened.length ? { anyOf: [closed, ...opened.map((type) => ({ type }))] } : closed;
}

function describeTuple({ items, rest }: Details, { describe, io }: Context): Schema {
  const nodes = items.map((item) => nodeOf(item));
  const minItems = nodes.findLastIndex((node) => !mayBeAbsent(node, io)) + 1;
  return {
    type: "array",
    ...(nodes.length > 0 && { prefixItems: nodes.map(describe) }),
    ...(minItems > 0 && { minItems }),
    ...(rest ? { items: describe(nodeOf(rest)) } : { maxItems: nodes.length }),
  };
}

function describeKeys(keys: Node, { describe }: Context): Schema {
  if (keys.kind.name === "integer") return { pattern: "^(0|-?[1-9]\\d*)$" };
  const { values, value, open } = (keys.kind.details ?? {}) as Details;
  if (/^(enum|literal)$/.test(keys.kind.name) && !open) {
    return { enum: (values ?? [value]).map(String) };
  }
  return keys.kind.name === "string" ? describe(keys) : {};
}

/** The parts of an intersection each give some of the keys, so none may forbid the others'. */
function opened({ additionalProperties, ...schema }: Schema): Schema {
  return additionalProperties ? { ...schema, additionalProperties } : schema;
}

/** The schema of a kind, without the modifiers. `{}` where JSON Schema has no words for it. */
export function describeKind(kind: Kind, context: Context): Schema {
  const { describe, io } = context;
  const details = kind.details as Details;
  const children = (): Schema[] => kind.children?.map(({ node }) => describe(node)) ?? [];
  const inner = (): Node => kind.inner?.() as Node;
  switch (kind.name) {
    case "literal":
    case "enum":
      return describeMembers(details);
    case "object":
      return describeObject(kind as ObjectKind, context);
    case "array": {
      const list = { type: "array", items: describe(nodeOf(details.item)) };
      return details.delimiter && io === "input" ? { anyOf: [list, { type: "string" }] } : list;
    }
    case "tuple":
      return describeTuple(details, context);
    case "dictionary":
      return {
        type: "object",
        ...(!!details.keys && { propertyNames: describeKeys(nodeOf(details.keys), context) }),
        additionalProperties: describe(nodeOf(details.item)),
      };
    case "union":
      return { anyOf: children() };
    case "intersection":
      return { allOf: io === "input" ? children() : children().map(opened) };
    case "lazy":
    case "model":
      return context.refer(inner());
    case "json":
      return io === "output"
        ? describe(inner())
        : {
            type: "string",
            contentMediaType: "application/json",
            contentSchema: describe(inner()),
          };
    case "pipe":
      return describe(io === "input" ? inner() : nodeOf(details.next));
    case "map":
    case "flatMap":
      return io === "input" ? describe(inner()) : {};
    default:
      return kind.schema?.(io) ?? {};
  }
}
