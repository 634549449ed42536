import { nodeOf } from "../../resolver/engine/node/node.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import { describeRule, type Schema, type Subject } from "../../resolver/rules/rule.js";
import type { AnyResolver } from "../../resolver/types.js";
import { both, type SchemaScope, type Openness } from "./context.js";
import { inputDefault } from "./defaults.js";
import { checkHome, Definitions, type Home, variantsOf } from "./definitions.js";
import { describeKind } from "./kinds.js";
import { describeKey } from "./objects.js";
import { describePattern } from "./patterns.js";
import { type Target, TARGETS, translate } from "./targets.js";
import { WORDING } from "./wording.js";

/** The options of `toJSONSchema`. */
export interface JSONSchemaOptions {
  /** `"draft-2020-12"` by default. */
  readonly target?: Target;
  /** Whether to describe the input, with keys as the wire spells them (the default), or the result. */
  readonly io?: "input" | "output";
  /** Puts the definitions in a larger document, such as an OpenAPI one, and not in the schema. */
  readonly definitions?: Home;
}

function withRules(
  schema: Schema,
  { kind, checks = [] }: Node,
  { io, target }: SchemaScope,
): Schema {
  const type = WORDING[kind.name].subject;
  if (!type) return schema;
  const subject: Subject = {
    type,
    has: (key, missingIf) => describeKey(kind, key, missingIf, io),
    pattern: (pattern) => describePattern(pattern, target),
  };
  return checks.reduce((all, { test }) => both(all, describeRule(test, subject) ?? {}), schema);
}

/** A list may come as delimited text, of which the rules on its items say nothing. */
function orDelimited(schema: Schema, { kind }: Node, io: SchemaScope["io"]): Schema {
  const takesText = io === "input" && kind.name === "array" && kind.delimiter;
  return takesText ? { anyOf: [schema, { type: "string" }] } : schema;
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

function withNotes(schema: Schema, node: Node, io: SchemaScope["io"]): Schema {
  const { description } = node;
  // An absent value stops at an optional node, and never meets the default of one beneath.
  if (node.optional) delete schema.default;
  const notes: Schema = description === undefined ? {} : { description };
  const value = io === "input" ? inputDefault(node) : undefined;
  if (value !== undefined) notes.default = value;
  return "$ref" in schema && Object.keys(notes).length
    ? { allOf: [schema], ...notes }
    : { ...schema, ...notes };
}

function describe(node: Node, context: SchemaScope): Schema {
  const ruled = withRules(describeKind(node.kind, context), node, context);
  const own = orDelimited(ruled, node, context.io);
  return withNotes(node.nullable ? orNull(own) : own, node, context.io);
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
  if (!Object.hasOwn(TARGETS, target)) {
    throw new TypeError("toJSONSchema: target must be draft-2020-12, draft-07 or openapi-3.0");
  }
  if (io !== "input" && io !== "output") {
    throw new TypeError("toJSONSchema: io must be input or output");
  }
  const { header, definitionsKey } = TARGETS[target];
  const home = checkHome(options.definitions ?? { into: {}, at: `#/${definitionsKey}` });
  const definitions = new Definitions(home, `${target} ${io}`);

  function opened(openness: Openness): SchemaScope {
    const context: SchemaScope = {
      io,
      target,
      openness,
      opened,
      describe: (node) => describe(node, context),
      refer: (node) => definitions.refer(variantsOf(node)[openness]),
    };
    return context;
  }

  const rootNode = nodeOf(resolver, "toJSONSchema");
  const inline = describe(rootNode, opened("none"));
  definitions.write(({ node, openness }) => translate(describe(node, opened(openness)), target));
  const whole = variantsOf(rootNode).none;
  const root = definitions.nameOf(whole) ? definitions.refer(whole) : translate(inline, target);
  if (options.definitions) return root;
  if (!Object.keys(home.into).length) return { ...header, ...root };
  return { ...header, ...("$ref" in root ? { allOf: [root] } : root), [definitionsKey]: home.into };
}
