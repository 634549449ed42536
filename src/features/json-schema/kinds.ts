import { FORMS } from "../../base/convert/duration-forms.js";
import { compileFormat } from "../../base/convert/format.js";
import { has, outcomesOf } from "../../resolver/engine/node/node.js";
import type {
  Kind,
  Literal,
  MembersKind,
  Node,
  TupleKind,
  UnionKind,
} from "../../resolver/engine/node/structure.js";
import { DIGITS } from "../../resolver/kinds/bigint.js";
import { DECIMAL } from "../../resolver/kinds/decimal.js";
import type { Schema } from "../../resolver/rules/rule.js";
import { type SchemaScope, mayBeAbsent, nothing } from "./context.js";
import { describeObject } from "./objects.js";
import { opennessOf } from "./overlap.js";
import { WORDING } from "./wording.js";

const isInJSON = (member: Literal): boolean =>
  typeof member === "number"
    ? Number.isFinite(member)
    : member !== undefined && typeof member !== "bigint";

function describeMembers({ members: values, isOpen }: MembersKind): Schema {
  // A TypeScript enum may have two names for one value.
  const members = [...new Set(values)].filter(isInJSON);
  const types = [...new Set(members.map((member) => (member === null ? "null" : typeof member)))];
  const closed = {
    ...(types.length === 1 && { type: types[0] }),
    ...(members.length > 1 ? { enum: members } : { const: members[0] }),
  };
  const opened = [...new Set(values.map((value) => typeof value))]
    .filter((type) => isOpen && (type === "string" || type === "number"))
    .map((type) => ({ type }));
  const known = members.length ? closed : nothing();
  return opened.length ? { anyOf: [known, ...opened] } : known;
}

function describeTuple({ items, rest }: TupleKind, { describe, io }: SchemaScope): Schema {
  const minItems = items.findLastIndex((node) => !mayBeAbsent(node, io)) + 1;
  return {
    type: "array",
    ...(items.length > 0 && { prefixItems: items.map(describe) }),
    ...(minItems > 0 && { minItems }),
    ...(rest ? { items: describe(rest) } : { maxItems: items.length }),
  };
}

function describeKeys(keys: Node, { describe }: SchemaScope): Schema {
  const { kind } = keys;
  if (has(kind, "members") && !kind.isOpen) return { enum: [...new Set(kind.members.map(String))] };
  const { asKey } = WORDING[kind.name];
  if (asKey === "digits") return { pattern: "^(0|-?[1-9]\\d*)$" };
  return asKey === "text" ? describe({ ...keys, nullable: false }) : {};
}

function describeUnion(kind: UnionKind, { describe, io }: SchemaScope): Schema {
  const tag = kind.open && kind.tag();
  if (!tag || io === "output") return { anyOf: outcomesOf(kind).map(describe) };
  const { source } = tag.field;
  const known = [...tag.exact.keys()].filter((value) => typeof value !== "bigint");
  const unknownTag = { anyOf: [{ type: "string" }, { type: "number" }], not: { enum: known } };
  const other = { type: "object", properties: { [source]: unknownTag }, required: [source] };
  return { anyOf: [...kind.options.map(describe), other] };
}

/** A value of a JSON type, which the input may also spell as text. */
function orText(type: string, pattern: string, { io }: SchemaScope): Schema {
  return io === "input" ? { anyOf: [{ type }, { type: "string", pattern }] } : { type };
}

/** The schema of a kind, without the modifiers. `{}` where JSON Schema has no words for it. */
export function describeKind(kind: Kind, context: SchemaScope): Schema {
  const { describe, io } = context;
  const isInput = io === "input";
  switch (kind.name) {
    case "string":
    case "number":
    case "boolean":
    case "null":
      return { type: kind.name };
    case "integer":
      return {
        type: "integer",
        minimum: Number.MIN_SAFE_INTEGER,
        maximum: Number.MAX_SAFE_INTEGER,
      };
    case "bigint":
      return orText("integer", DIGITS.source, context);
    case "decimal":
      return { type: "string", pattern: DECIMAL.source };
    case "date":
    case "day":
      if (isInput && kind.format) {
        return { type: "string", pattern: compileFormat(kind.format, kind.name)[0].source };
      }
      return { type: "string", format: kind.name === "day" ? "date" : "date-time" };
    case "duration":
      return orText("number", FORMS.map((form) => form.pattern.source).join("|"), context);
    case "base64":
      return isInput ? { type: "string", contentEncoding: "base64" } : {};
    case "literal":
    case "enum":
      return describeMembers(kind);
    case "undefined":
    case "never":
    case "fail":
      return nothing();
    case "unknown":
    case "any":
    case "ignore":
    case "succeed":
    case "custom":
    case "symbol":
    case "instanceOf":
    case "setOf":
    case "mapOf":
      return {};
    case "object":
      return describeObject(kind, context);
    case "array":
      return { type: "array", items: describe(kind.item) };
    case "tuple":
      return describeTuple(kind, context);
    case "dictionary":
      return {
        type: "object",
        ...(kind.keys && { propertyNames: describeKeys(kind.keys, context) }),
        additionalProperties: describe(kind.item),
      };
    case "union":
      return describeUnion(kind, context);
    case "intersection":
      return { allOf: kind.parts.map(context.opened(opennessOf(kind.parts, context)).describe) };
    case "lazy":
      return kind.recursive ? context.refer(kind.inner()) : describe(kind.inner());
    case "model":
      return context.refer(kind.inner());
    case "json": {
      const content = describe(kind.inner());
      if (!isInput) return content;
      return { type: "string", contentMediaType: "application/json", contentSchema: content };
    }
    case "pipe":
      return describe(isInput ? kind.inner() : kind.next);
    case "map":
    case "flatMap":
      return isInput ? describe(kind.inner()) : {};
  }
}
