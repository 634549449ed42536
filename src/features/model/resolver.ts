import { type Dictionary, writeKey } from "../../base/core/keys.js";
import { once } from "../../base/core/once.js";
import { isObject } from "../../base/core/values.js";
import { nodeOf } from "../../resolver/engine/node/node.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import { array } from "../../resolver/kinds/array.js";
import { lazy } from "../../resolver/kinds/lazy.js";
import { object } from "../../resolver/kinds/object.js";
import { define, type Resolver, type ResolverOf } from "../../resolver/resolver.js";
import { mapKind } from "../../resolver/transforms.js";
import { definitionOf, isToMany } from "./definition.js";
import type { Model } from "./model.js";
import type { Association, ModelClass, ModelDefinition } from "./types.js";

function build(
  { type, attributes, associations }: ModelDefinition,
  read: (association: Association) => Resolver | undefined,
): ResolverOf<Model, unknown> {
  const fields = [
    ...attributes.map(({ name, resolver }) => [name, resolver] as const),
    ...associations.map((association) => [association.name, read(association)] as const),
  ];
  const shape = Object.fromEntries(fields.filter(([, resolver]) => resolver)) as Record<
    string,
    Resolver
  >;
  const kind = mapKind(nodeOf(object(shape)), (values: Dictionary) => {
    const instance = new type();
    for (const key of Object.keys(values)) writeKey(instance, key, values[key]);
    return instance;
  });
  return define({
    ...kind,
    name: "model",
    type,
    properties: { type },
    computes: false,
    holds: isObject,
    alwaysDefined: true,
  });
}

function nested(association: Association): Resolver {
  const target = lazy(() => resolverOf(association.target()));
  const resolver: Resolver = isToMany(association)
    ? array(target).optional().defaultsTo([])
    : target.nullish().defaultsTo(null);
  return resolver.from(association.from);
}

const whole = /* @__PURE__ */ once((type: ModelClass) => build(definitionOf(type), nested));

/** The node that makes an instance with its attributes only. */
export const attributesNode: (definition: ModelDefinition) => Node = /* @__PURE__ */ once(
  (definition) => nodeOf(build(definition, () => undefined)),
);

/**
 * The resolver that makes instances of a model. Associations come from nested records; to follow
 * ids, use `Safe.load`.
 */
export const resolverOf = <T extends Model>(type: ModelClass<T>): ResolverOf<T, unknown> =>
  whole(type) as Resolver<T>;
