import { type Dictionary, readKey, writeKey } from "../../base/core/keys.js";
import { quote } from "../../base/core/text.js";
import { isDictionary, isObject, nameOf } from "../../base/core/values.js";
import { createField } from "../engine/interpreter/fields.js";
import { createNode, isResolver, NODE, nodeOf } from "../engine/node/node.js";
import { standIn } from "../engine/node/stand-in.js";
import type { Field, Modifiers, Node, ObjectKind, Others } from "../engine/node/structure.js";
import { FAIL } from "../engine/run/fail.js";
import { define, modify, Resolver } from "../resolver.js";
import type { AnyResolver } from "../types.js";
import { objectKind } from "./object-kind.js";
import type { ObjectResolver, Selection, Shape } from "./object-types.js";
import { unknown } from "./unknown.js";

type Keys = Selection<string>[];

/** The methods of an `ObjectResolver`, where they have their types and their documentation. */
class ObjectFacade extends Resolver {
  declare readonly shape: Shape;
  declare readonly [NODE]: Node & { readonly kind: ObjectKind };

  strict(): Resolver {
    return reshape(this, this.shape, "strict");
  }

  passthrough(): Resolver {
    return this.rest(unknown());
  }

  rest(resolver: AnyResolver): Resolver {
    return reshape(this, this.shape, nodeOf(resolver, "rest"));
  }

  pick(...keys: Keys): Resolver {
    return edit(this, "pick", keys, (field, isChosen) => (isChosen ? field : undefined));
  }

  omit(...keys: Keys): Resolver {
    return edit(this, "omit", keys, (field, isChosen) => (isChosen ? undefined : field));
  }

  partial(...keys: Keys): Resolver {
    return edit(this, "partial", keys, setOptional(true, keys));
  }

  required(...keys: Keys): Resolver {
    return edit(this, "required", keys, setOptional(false, keys));
  }

  extend(more: Shape): Resolver {
    return reshape(this, { ...this.shape, ...checkShape(more) });
  }
}

function checkShape<S>(shape: S): S {
  if (isDictionary(shape) && !isResolver(shape)) return shape;
  const got = isResolver(shape) ? "a resolver; pass its .shape" : nameOf(shape);
  throw new TypeError(`expected an object of resolvers, got ${got}`);
}

export function shapeKind(given: Shape, others: Others): ObjectKind {
  const shape = Object.freeze({ ...given });
  const fields: Field[] = [];
  for (const key of Object.keys(shape)) fields.push(createField(key, shape[key], fields));
  return Object.assign(objectKind(fields, others), {
    properties: { shape },
    facade: ObjectFacade,
  });
}

/** The same resolver, every modifier kept, with other fields or another rule for unknown keys. */
function reshape(resolver: ObjectFacade, shape: Shape, others?: Others): Resolver {
  const node = resolver[NODE];
  const old = node.kind;
  const kind = shapeKind(shape, others ?? old.others);

  // A default or a repair was written for the old fields, and must give the new type.
  const refit =
    (make: (value: never) => unknown) =>
    (value?: unknown): unknown => {
      const made = make(value as never);
      if (others || !isObject(made)) return made;
      const result = {};
      for (const { key, node: field } of kind.fields) {
        const isSame = old.fields.some((was) => was.key === key && was.node.kind === field.kind);
        const kept = isSame ? readKey(made, key) : undefined;
        const item =
          kept === undefined || (kept === null && !field.nullable) ? standIn(field) : kept;
        if (item === FAIL) throw new Error(`it has no value for ${quote(key)}`);
        if (item !== undefined) writeKey(result, key, item);
      }
      return result;
    };
  const modifiers: Modifiers = {
    ...node,
    fallback: others ? node.fallback : node.fallback && refit(node.fallback),
    checks: node.checks?.map(({ test, repair }) => ({ test, repair: repair && refit(repair) })),
  };
  return new ObjectFacade(createNode(kind, modifiers));
}

type Change = (field: AnyResolver, isChosen: boolean) => AnyResolver | undefined;

const setOptional =
  (optional: boolean, keys: readonly unknown[]): Change =>
  (field, isChosen) =>
    isChosen || !keys.length ? modify(field, { optional, required: !optional }) : field;

function edit(resolver: ObjectFacade, method: string, selections: Keys, change: Change): Resolver {
  const { shape } = resolver;
  const chosen = selections.flatMap((keys): readonly string[] =>
    isDictionary(keys)
      ? Object.keys(keys).filter((key) => (keys as Dictionary)[key])
      : [keys].flat(),
  );
  for (const key of chosen) {
    if (!Object.hasOwn(shape, key)) throw new TypeError(`${method}: no field ${quote(key)}`);
  }
  const fields = Object.entries(shape).map(
    ([key, field]) => [key, change(field, chosen.includes(key))] as const,
  );
  return reshape(resolver, Object.fromEntries(fields.filter(([, field]) => field)) as Shape);
}

/**
 * An object of known fields. Unknown keys are dropped. JSON text of an object, `[]`, and a
 * `URLSearchParams` or `FormData` are converted.
 */
export const object = <S extends Shape>(shape: S): ObjectResolver<S> =>
  define(shapeKind(checkShape(shape), "strip"));
