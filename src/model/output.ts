// An instance holds results, not inputs: keys are renamed, text is parsed, maps are applied. To
// check it again, each resolver is turned into one that takes its own results and nothing else.
import { safely } from "../core/keys.js";
import { timeOf } from "../core/values.js";
import { call } from "../engine/tiers.js";
import { array } from "../kinds/array.js";
import { instanceOf } from "../kinds/custom.js";
import { dictionary } from "../kinds/dictionary.js";
import { intersection } from "../kinds/intersection.js";
import { lazy } from "../kinds/lazy.js";
import { mapOf, setOf } from "../kinds/map-set.js";
import { number } from "../kinds/number.js";
import { shapeKind } from "../kinds/object.js";
import type { ObjectKind } from "../kinds/object-kind.js";
import { tuple } from "../kinds/tuple.js";
import { union } from "../kinds/union.js";
import { unknown } from "../kinds/unknown.js";
import { type Kind, type Node, nodeOf } from "../node/node.js";
import { define, modify, type Resolver } from "../resolver/resolver.js";
import { FAIL } from "../run/fail.js";
import { definitionOf, type ModelClass, once } from "./definition.js";

interface Details {
  readonly item: Resolver;
  readonly items: readonly Resolver[];
  readonly keys?: Resolver;
  readonly rest?: Resolver;
  readonly next: Resolver;
  readonly type: ModelClass;
}

const exactly = (name: string, fits: (value: unknown) => boolean): Resolver =>
  define({
    name,
    expected: name,
    read: (value, run) => (fits(value) ? value : run.refuse(name, value)),
    blank: () => FAIL,
    fragile: true,
  });

const of = (resolver: Resolver): Resolver => outputOf(nodeOf(resolver));

/** The fields of a model's instance that hold attributes. */
export const attributeChecks = (type: ModelClass): Record<string, Resolver> =>
  Object.fromEntries(
    definitionOf(type).attributes.map(({ name, resolver }) => [name, of(resolver)]),
  );

function instanceCheck(type: ModelClass): Resolver {
  const fields = nodeOf(define(shapeKind(attributeChecks(type), "strip")));
  return define({
    ...nodeOf(instanceOf(type)).kind,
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
  const details = kind.details as Details;
  const children = (): [Resolver] => kind.children?.map(({ node }) => outputOf(node)) as [Resolver];
  switch (kind.name) {
    case "object": {
      const { fields, others } = kind as ObjectKind;
      const shape = Object.fromEntries(fields.map(({ key, node }) => [key, outputOf(node)]));
      return define(
        shapeKind(shape, typeof others === "string" ? others : nodeOf(outputOf(others))),
      );
    }
    case "array":
      return array(of(details.item));
    case "dictionary":
      return dictionary(of(details.item), {
        keys: details.keys && (of(details.keys) as Resolver<string>),
      });
    case "tuple":
      return tuple(details.items.map(of), details.rest && of(details.rest));
    case "setOf":
      return setOf(of(details.item));
    case "mapOf":
      return mapOf(of(details.keys as Resolver), of(details.item));
    case "union":
      return union(children());
    case "intersection":
      return intersection(children());
    case "lazy":
      return lazy(() => outputOf(kind.inner?.() as Node));
    case "json":
      return of(details.item);
    case "pipe":
      return of(details.next);
    case "model":
      return instanceCheck(details.type);
    case "date":
      return exactly("date", (value) => Number.isFinite(timeOf(value)));
    case "bigint":
      return exactly("bigint", (value) => typeof value === "bigint");
    case "duration":
      return number();
    case "base64":
      return instanceOf(Uint8Array);
    case "map":
    case "flatMap":
    case "custom":
      // A callback's result has a type that nothing at run time knows.
      return unknown();
    default:
      return define(kind);
  }
}

const outputOf: (node: Node) => Resolver = /* @__PURE__ */ once((node: Node) => {
  const resolver = outputOfKind(node.kind);
  const inner = nodeOf(resolver);
  const checks = [...(inner.checks ?? []), ...(node.checks ?? []).map(({ test }) => ({ test }))];
  return modify(resolver, {
    nullable: inner.nullable || node.nullable,
    optional: inner.optional || (node.optional && !node.fallback),
    checks: checks.length ? checks : undefined,
  });
});
