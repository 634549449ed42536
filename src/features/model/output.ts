// An instance holds results, not inputs: keys are renamed, text is parsed, maps are applied. To
// check it again, each resolver is turned into one that takes its own results and nothing else.
import { safely } from "../../base/core/keys.js";
import { once } from "../../base/core/once.js";
import { timeOf } from "../../base/core/values.js";
import { isPrimitive, nodeOf, outcomesOf } from "../../resolver/engine/node/node.js";
import type { Kind, Node } from "../../resolver/engine/node/structure.js";
import { FAIL } from "../../resolver/engine/run/fail.js";
import { call } from "../../resolver/engine/tiers.js";
import { array } from "../../resolver/kinds/array.js";
import { instanceKind, instanceOf } from "../../resolver/kinds/custom.js";
import { dictionary } from "../../resolver/kinds/dictionary.js";
import { intersection } from "../../resolver/kinds/intersection.js";
import { lazy } from "../../resolver/kinds/lazy.js";
import { mapOf } from "../../resolver/kinds/map.js";
import { number } from "../../resolver/kinds/number.js";
import { shapeKind } from "../../resolver/kinds/object.js";
import { setOf } from "../../resolver/kinds/set.js";
import { tuple } from "../../resolver/kinds/tuple.js";
import { union } from "../../resolver/kinds/union.js";
import { unknown } from "../../resolver/kinds/unknown.js";
import { define, modify, type Resolver } from "../../resolver/resolver.js";
import { definitionOf, type InstanceClass } from "./definition.js";

/** Takes what passes a test, and converts nothing. */
const exactly = (expected: string, fits: (value: unknown) => boolean): Resolver =>
  define({
    name: "custom",
    expected,
    read: (value, run) => (fits(value) ? value : run.refuse(expected, value)),
    blank: () => FAIL,
    mayLackBlank: true,
  });

/** The fields of a model's instance that hold attributes. */
export const attributeChecks = (type: InstanceClass): Record<string, Resolver> =>
  Object.fromEntries(
    definitionOf(type).attributes.map(({ name, resolver }) => [name, outputOf(nodeOf(resolver))]),
  );

function instanceCheck(type: InstanceClass): Resolver {
  const fields = nodeOf(define(shapeKind(attributeChecks(type), "strip")));
  return define({
    ...instanceKind(type),
    // No instance is known to fit until its fields are read.
    fit: () => undefined,
    children: [{ node: fields }],
    read(value, run) {
      if (!safely(() => value instanceof type)) {
        return run.refuse(`instance of ${type.name}`, value);
      }
      return call(fields, value, run) === FAIL ? FAIL : value;
    },
  });
}

function outputOfKind(kind: Kind): Resolver {
  if (isPrimitive(kind)) return define(kind);
  switch (kind.name) {
    case "decimal":
    case "unknown":
    case "any":
    case "ignore":
    case "never":
    case "fail":
    case "succeed":
    case "instanceOf":
      return define(kind);
    case "date":
      return exactly("date", (value) => Number.isFinite(timeOf(value)));
    case "day":
      return exactly(
        "day",
        (value) => typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value),
      );
    case "bigint":
      return exactly("bigint", (value) => typeof value === "bigint");
    case "duration":
      return number();
    case "base64":
      return instanceOf(Uint8Array);
    case "object": {
      const { fields, others } = kind;
      const shape = Object.fromEntries(fields.map(({ key, node }) => [key, outputOf(node)]));
      return define(
        shapeKind(shape, typeof others === "string" ? others : nodeOf(outputOf(others))),
      );
    }
    case "array":
      return array(outputOf(kind.item));
    case "dictionary":
      return dictionary(outputOf(kind.item), {
        keys: kind.keys && (outputOf(kind.keys) as Resolver<string>),
      });
    case "tuple":
      return tuple(kind.items.map(outputOf), kind.rest && outputOf(kind.rest));
    case "setOf":
      return setOf(outputOf(kind.item));
    case "mapOf":
      return mapOf(outputOf(kind.keys), outputOf(kind.item));
    case "union":
      return union(outcomesOf(kind).map(outputOf));
    case "intersection":
      return intersection(kind.parts.map(outputOf) as [Resolver]);
    case "lazy":
      return lazy(() => outputOf(kind.inner()));
    case "json":
      return outputOf(kind.inner());
    case "pipe":
      return outputOf(kind.next);
    case "model":
      // Only `resolverOf` makes this kind, and of a model's class.
      return instanceCheck(kind.type as InstanceClass);
    case "map":
    case "flatMap":
    case "custom":
      // A callback's result has a type that nothing at run time knows.
      return unknown();
  }
}

const outputOf: (node: Node) => Resolver = /* @__PURE__ */ once((node: Node) => {
  const resolver = outputOfKind(node.kind);
  const inner = nodeOf(resolver);
  const checks = [...(inner.checks ?? []), ...(node.checks ?? []).map(({ test }) => ({ test }))];
  const mayBeUndefined = !node.fallback && !node.required;
  return modify(resolver, {
    nullable: inner.nullable || node.nullable,
    optional: mayBeUndefined && (inner.optional || node.optional),
    required: !mayBeUndefined,
    checks: checks.length ? checks : undefined,
  });
});
