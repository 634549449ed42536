import { writeKey } from "../../base/core/keys.js";
import { sourcesOf } from "../../resolver/engine/interpreter/fields.js";
import { fieldsOf, has } from "../../resolver/engine/node/node.js";
import type { Field, Kind, ObjectKind } from "../../resolver/engine/node/structure.js";
import type { MissingIf, Schema } from "../../resolver/rules/rule.js";
import { both, type SchemaScope, mayBeAbsent } from "./context.js";
import { WORDING } from "./wording.js";

/** The schema of a field that has several places: the first place that exists decides. */
function describeRoutes({ node, routes = [] }: Field, context: SchemaScope): Schema {
  const at = (route: readonly (string | number)[], schema: Schema): Schema =>
    route.reduceRight<Schema>((inner, key, depth) => {
      const inObject = { type: "object", properties: { [key]: inner }, required: [`${key}`] };
      const index = Number(key);
      if (!depth || !Number.isInteger(index) || index < 0 || index > 99) return inObject;
      const prefixItems = [...Array.from({ length: index }, () => ({})), inner];
      const inArray = { type: "array", prefixItems, minItems: index + 1 };
      return typeof key === "number" ? inArray : { anyOf: [inObject, inArray] };
    }, schema);
  const schema = context.describe(node);
  const noneOf = (earlier: typeof routes): Schema => ({
    not: { anyOf: earlier.map((route) => at(route, {})) },
  });
  const options = routes.map((route, index) =>
    index ? both(at(route, schema), noneOf(routes.slice(0, index))) : at(route, schema),
  );
  return { anyOf: mayBeAbsent(node, "input") ? [...options, noneOf(routes)] : options };
}

export function describeObject({ fields, others }: ObjectKind, outer: SchemaScope): Schema {
  const context = outer.openness === "top" ? outer.opened("none") : outer;
  const isInput = context.io === "input";
  const properties: Record<string, Schema> = {};
  const required = new Set<string>();
  const allOf: Schema[] = [];
  const add = (key: string, schema: Schema): void =>
    writeKey(
      properties,
      key,
      Object.hasOwn(properties, key) ? both(properties[key] as Schema, schema) : schema,
    );

  for (const field of fields) {
    if (isInput && field.routes) {
      allOf.push(describeRoutes(field, context));
      if (others !== "strip") for (const key of sourcesOf(field)) add(key, {});
    } else if (isInput || !field.node.kind.leavesNoKey) {
      const key = isInput ? field.source : field.key;
      add(key, context.describe(field.node));
      if (!mayBeAbsent(field.node, context.io)) required.add(key);
    }
  }
  if (isInput && typeof others === "object") {
    // An unknown key cannot be kept under a name that a renamed field takes.
    for (const { key } of fields) if (!Object.hasOwn(properties, key)) add(key, { not: {} });
  }
  const isClosed = outer.openness === "none" && (others !== "strip" || !isInput);
  const rest = typeof others === "object" && context.describe(others);
  return {
    type: "object",
    properties,
    ...(required.size > 0 && { required: [...required] }),
    ...((rest || isClosed) && { additionalProperties: rest }),
    ...(allOf.length > 0 && { allOf }),
  };
}

/** The schema of objects whose result has a key, for the rules on keys. */
export function describeKey(
  kind: Kind,
  key: string,
  missingIf: MissingIf,
  io: SchemaScope["io"],
): Schema | undefined {
  const field = fieldsOf(kind)?.find((own) => own.key === key);
  if (io === "input" && has(kind, "fields")) {
    // A rule sees the result, so the input must give the key just as it is.
    const isDirect = field
      ? !field.routes && !field.node.fallback && WORDING[field.node.kind.name].isDirect
      : typeof kind.others === "object";
    if (!isDirect) return undefined;
  }
  const name = io === "input" && field ? field.source : key;
  const missing = { absent: undefined, undefined, nullish: [null], falsy: [null, false, 0, ""] }[
    missingIf
  ];
  return {
    required: [name],
    ...(missing && { properties: { [name]: { not: { enum: missing } } } }),
  };
}
