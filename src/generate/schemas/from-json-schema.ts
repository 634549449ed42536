import { isDictionary, nameOf } from "../../base/core/values.js";
import type { Resolver } from "../../resolver/resolver.js";
import { Builder } from "../plan/build.js";
import { namedBy, partsOf, rewriter } from "../plan/graph.js";
import { changeRoots, graphOfModule, type PlannedModule } from "../plan/module.js";
import type { Plan } from "../plan/plan.js";
import { areApart } from "./apart.js";
import { Converter } from "./converter.js";
import { Documents, pointerTo } from "./documents.js";
import { endRecursions } from "./endless.js";
import { NOTHING } from "./parts.js";
import { settleUnions } from "./tags.js";

/** The options of `fromJSONSchema`. */
export interface FromJSONSchemaOptions {
  /** With `false`, it reads as `safeany import` reads a response: leniently, and with no bounds. */
  readonly exact?: boolean;
}

/** The address of a schema that has no `$id`. Nothing is ever asked of it. */
const NOWHERE = "safeany:/schema";

function refuse(message: string): never {
  throw new TypeError(`fromJSONSchema: ${message}`);
}

/** A `oneOf` needs no check if no value fits two of its options. */
function withoutIdleCheck(plan: Plan): Plan {
  if (plan.kind !== "computed" || plan.keyword !== "oneOf") return plan;
  const [union, ...options] = plan.items as [Plan, ...Plan[]];
  const isIdle = options.every((a, index) => options.slice(0, index).every((b) => areApart(a, b)));
  return isIdle
    ? { ...union, optional: plan.optional, nullable: plan.nullable || union.nullable }
    : plan;
}

/** A check reads a value again. Inside a recursion, the time would double with each level of the data. */
function refuseRecursiveChecks(module: PlannedModule): void {
  for (const [definition, cycle] of graphOfModule(module).cycles) {
    for (const plan of partsOf([definition.plan])) {
      if (plan.kind !== "computed" || !plan.keyword) continue;
      if (!namedBy(plan.items.slice(1)).some((named) => cycle.has(named))) continue;
      const cure =
        plan.keyword === "oneOf" ? ' unless its options exclude each other; try "anyOf"' : "";
      refuse(`the keyword "${plan.keyword}" is not supported around a recursion${cure}`);
    }
  }
}

/**
 * The resolver for a JSON Schema of draft 4 to 2020-12. Its `is` gives the standard's verdict, and its
 * result keeps unknown keys. It throws a `TypeError` that names a keyword which it cannot follow.
 *
 * @example fromJSONSchema({ type: "integer" }).lenient().parse("8") // 8
 */
export function fromJSONSchema(
  schema: object | boolean,
  { exact = true }: FromJSONSchemaOptions = {},
): Resolver {
  const root: unknown = typeof schema === "boolean" ? (schema ? {} : NOTHING) : schema;
  if (!isDictionary(root)) refuse(`expected an object or a boolean, got ${nameOf(schema)}`);
  const documents = new Documents(
    () => 'is to another document; put that under "$defs", with its "$id"',
  );
  documents.add(NOWHERE, root);
  const converter = new Converter({
    documents,
    manner: exact ? "literal" : "tolerant",
    onFault: (message, at) => refuse(`${message}, at ${pointerTo(documents.placeOf(at))}`),
  });
  const definition = converter.define(root);
  converter.finish();
  const module = { definitions: [definition] };
  if (exact) {
    changeRoots(module, rewriter(withoutIdleCheck));
    refuseRecursiveChecks(module);
  } else settleUnions(module, converter.hints);
  endRecursions(module);
  return new Builder().build(definition.plan);
}
