import { safely } from "../core/keys.js";
import { toJSONable } from "../json/jsonable.js";
import { nodeOf } from "../node/node.js";
import type { Node } from "../node/structure.js";
import type { AnyResolver } from "../resolver/types.js";
import { describeRule, type Schema, type Subject } from "../rules/rule.js";
import { both, type Context } from "./context.js";
import { describeKind } from "./kinds.js";
import { describeKey } from "./objects.js";
import { type Target, translate } from "./targets.js";
import { WORDING } from "./wording.js";

/** The options of `toJSONSchema`. */
export interface JSONSchemaOptions {
  /** `"draft-2020-12"` by default. */
  readonly target?: Target;
  /** Whether to describe the input, with keys as the wire spells them (the default), or the result. */
  readonly io?: "input" | "output";
}

function withRules(schema: Schema, { kind, checks = [] }: Node, io: Context["io"]): Schema {
  const type = WORDING[kind.name].subject;
  if (!type) return schema;
  const subject: Subject = { type, has: (key, missingIf) => describeKey(kind, key, missingIf, io) };
  return checks.reduce((all, { test }) => both(all, describeRule(test, subject) ?? {}), schema);
}

function orNull(schema: Schema): Schema {
  // Keywords such as minLength let null pass; those that combine or list values do not.
  const isSimple =
    typeof schema.type === "string" &&
    !Object.keys(schema).some((keyword) => /^(enum|const|not|\w+Of)$/.test(keyword));
  if (schema.type === "null") return schema;
  return isSimple
    ? { ...schema, type: [schema.type, "null"] }
    : { anyOf: [schema, { type: "null" }] };
}

function withNotes(
  schema: Schema,
  { description, optional, fallback }: Node,
  io: Context["io"],
): Schema {
  const notes: Schema = description === undefined ? {} : { description };
  if (optional && fallback && io === "input") {
    const value = safely(() => JSON.parse(JSON.stringify(toJSONable(fallback()))) as unknown);
    if (value !== undefined) notes.default = value;
  }
  return "$ref" in schema && Object.keys(notes).length
    ? { allOf: [schema], ...notes }
    : { ...schema, ...notes };
}

/**
 * The JSON Schema of what fits a resolver as it is, or of what it gives. Whatever JSON Schema
 * cannot say, such as a callback, is left out, so the schema then allows more than the resolver.
 */
export function toJSONSchema(
  resolver: AnyResolver,
  options: JSONSchemaOptions = {},
): Record<string, unknown> {
  const { target = "draft-2020-12", io = "input" } = options;
  if (!["draft-2020-12", "draft-07", "openapi-3.0"].includes(target)) {
    throw new TypeError("toJSONSchema: target must be draft-2020-12, draft-07 or openapi-3.0");
  }
  if (io !== "input" && io !== "output") {
    throw new TypeError("toJSONSchema: io must be input or output");
  }
  const names = new Map<Node, string>();

  function refer(node: Node): Schema {
    if (names.size >= 10_000) {
      throw new TypeError(
        "toJSONSchema: a lazy resolver is built anew at each level; keep it in a constant",
      );
    }
    if (!names.has(node)) names.set(node, `schema${names.size}`);
    return { $ref: `#/$defs/${names.get(node)}` };
  }

  function describe(node: Node): Schema {
    const own = withRules(describeKind(node.kind, context), node, io);
    return withNotes(node.nullable ? orNull(own) : own, node, io);
  }

  const context: Context = { io, describe, refer };
  const rootNode = nodeOf(resolver, "toJSONSchema");
  const root = describe(rootNode);
  const $defs: Schema = {};
  // Describing one may refer to more, which this loop then reaches too.
  for (const [node, name] of names) $defs[name] = describe(node);
  if (!names.size) return translate(root, target);
  const top = names.has(rootNode) ? refer(rootNode) : root;
  return translate({ ...("$ref" in top ? { allOf: [top] } : top), $defs }, target);
}
