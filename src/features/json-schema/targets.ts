import type { Schema } from "../../resolver/rules/rule.js";

/** The dialects of JSON Schema that `toJSONSchema` writes. */
export type Target = "draft-2020-12" | "draft-07" | "openapi-3.0";

interface Frame {
  /** What a schema that stands alone begins with. */
  readonly header?: Schema;
  readonly definitionsKey: string;
}

export const TARGETS: Record<Target, Frame> = {
  "draft-2020-12": {
    header: { $schema: "https://json-schema.org/draft/2020-12/schema" },
    definitionsKey: "$defs",
  },
  "draft-07": {
    header: { $schema: "http://json-schema.org/draft-07/schema#" },
    definitionsKey: "definitions",
  },
  "openapi-3.0": { definitionsKey: "definitions" },
};

const ONE = ["items", "not", "additionalProperties", "propertyNames", "contentSchema"];
const LIST = ["prefixItems", "allOf", "anyOf", "oneOf"];

/** Rewrites every schema inside a schema, the innermost first, and then the schema itself. */
function rewrite(schema: Schema, change: (schema: Schema) => Schema): Schema {
  const inner = (child: unknown): unknown =>
    typeof child === "object" ? rewrite(child as Schema, change) : child;
  const entries = Object.entries(schema).map(([keyword, value]): [string, unknown] => {
    if (ONE.includes(keyword)) return [keyword, inner(value)];
    if (LIST.includes(keyword)) return [keyword, (value as unknown[]).map(inner)];
    if (keyword !== "properties") return [keyword, value];
    return [
      keyword,
      Object.fromEntries(
        Object.entries(value as Schema).map(([key, child]) => [key, inner(child)]),
      ),
    ];
  });
  return change(Object.fromEntries(entries));
}

function toDraft07({ prefixItems, ...schema }: Schema): Schema {
  delete schema.contentSchema;
  if (prefixItems) {
    Object.assign(schema, schema.items ? { additionalItems: schema.items } : {}, {
      items: prefixItems,
    });
  }
  return schema;
}

function toOpenApi(modern: Schema): Schema {
  const {
    const: only,
    exclusiveMinimum,
    exclusiveMaximum,
    additionalItems,
    contentEncoding,
    ...schema
  } = toDraft07(modern);
  delete schema.propertyNames;
  delete schema.contentMediaType;
  if (contentEncoding) schema.format = "byte";
  if (only !== undefined) schema.enum = [only];
  if (
    typeof exclusiveMinimum === "number" &&
    exclusiveMinimum >= Number(schema.minimum ?? -Infinity)
  ) {
    Object.assign(schema, { minimum: exclusiveMinimum, exclusiveMinimum: true });
  }
  if (
    typeof exclusiveMaximum === "number" &&
    exclusiveMaximum <= Number(schema.maximum ?? Infinity)
  ) {
    Object.assign(schema, { maximum: exclusiveMaximum, exclusiveMaximum: true });
  }
  // It has no tuples, so any item may be of any position's kind.
  if (Array.isArray(schema.items)) {
    schema.items = {
      anyOf: [
        ...(schema.items as Schema[]),
        additionalItems ?? (schema.maxItems ? undefined : {}),
      ].filter(Boolean),
    };
  } else if (schema.type === "array") schema.items ??= {};

  // Null is a flag on a type, and an enum must list it too.
  const types = [schema.type].flat();
  if (!types.includes("null")) return schema;
  const type = types.find((name) => name !== "null");
  return { ...schema, ...(type ? { type } : { type: "string", enum: [null] }), nullable: true };
}

/** A draft 2020-12 schema in the target's words. */
export function translate(schema: Schema, target: Target): Schema {
  if (target === "openapi-3.0") return rewrite(schema, toOpenApi);
  return target === "draft-07" ? rewrite(schema, toDraft07) : schema;
}
