import type { Dialect } from "../convert/dialect.js";
import { type Dictionary, readKey, writeKey } from "../core/keys.js";
import { quote } from "../core/text.js";
import { isDictionary, isObject, nameOf } from "../core/values.js";
import {
  createNode,
  FAIL,
  isResolver,
  type Kind,
  type Modifiers,
  nodeOf,
} from "../resolver/node.js";
import { define, modify, Resolver } from "../resolver/resolver.js";
import { standIn } from "../resolver/stand-in.js";
import type { AnyResolver, Infer, InferInput } from "../resolver/types.js";
import { createField } from "./fields.js";
import { objectKind, type ObjectKind, type Others } from "./object-kind.js";
import type { Extended, ObjectInput, ObjectOutput, Selection, Shape } from "./object-types.js";
import { unknown } from "./unknown.js";

type Optional<R extends AnyResolver> =
  R extends Resolver<infer Out, infer In, infer From, infer Absent>
    ? Resolver<Out | Absent, In | undefined, From, Absent>
    : never;

type Required<R extends AnyResolver> = Resolver<
  Exclude<Infer<R>, undefined>,
  Exclude<InferInput<R>, undefined>,
  R["~types"]["from"]
>;

/**
 * A resolver for an object of known fields. `Rest` is what its other keys add to the type, and
 * `Lenient` tells whether more than its input type is accepted.
 */
export class ObjectResolver<
  S extends Shape = Shape,
  Rest = unknown,
  Lenient extends boolean = false,
> extends Resolver<
  ObjectOutput<S> & Rest,
  Lenient extends true ? unknown : ObjectInput<S> & (unknown extends Rest ? unknown : Dictionary)
> {
  /** The resolver of each field. */
  declare readonly shape: S;

  /** Reports each unknown key, and drops it. */
  strict(): ObjectResolver<S, unknown, Lenient> {
    return reshape(this, this.shape, "strict");
  }

  /** Keeps unknown keys as they are. */
  passthrough(): ObjectResolver<S, Dictionary, Lenient> {
    return reshape(this, this.shape, nodeOf(unknown()));
  }

  /** Resolves the values of unknown keys. */
  rest<R extends AnyResolver>(resolver: R): ObjectResolver<S, Record<string, Infer<R>>, Lenient> {
    return reshape(this, this.shape, nodeOf(resolver, "rest"));
  }

  /** Keeps only these fields. */
  pick<K extends keyof S & string>(
    ...keys: Selection<K>[]
  ): ObjectResolver<Pick<S, K>, Rest, Lenient> {
    return edit(this, "pick", keys, (field, isChosen) => (isChosen ? field : undefined));
  }

  /** Leaves these fields out. */
  omit<K extends keyof S & string>(
    ...keys: Selection<K>[]
  ): ObjectResolver<Omit<S, K>, Rest, Lenient> {
    return edit(this, "omit", keys, (field, isChosen) => (isChosen ? undefined : field));
  }

  /** Makes these fields optional, or all of them. */
  partial<K extends keyof S & string = keyof S & string>(
    ...keys: Selection<K>[]
  ): ObjectResolver<{ [P in keyof S]: P extends K ? Optional<S[P]> : S[P] }, Rest, Lenient> {
    return edit(this, "partial", keys, setOptional(true, keys));
  }

  /** Takes `optional` off these fields, or off all of them. */
  required<K extends keyof S & string = keyof S & string>(
    ...keys: Selection<K>[]
  ): ObjectResolver<{ [P in keyof S]: P extends K ? Required<S[P]> : S[P] }, Rest, Lenient> {
    return edit(this, "required", keys, setOptional(false, keys));
  }

  /** Adds fields, replacing those of the same key. */
  extend<More extends Shape>(more: More): ObjectResolver<Extended<S, More>, Rest, Lenient> {
    return reshape(this, { ...this.shape, ...checkShape(more) });
  }

  /** As on any resolver, and keeps the methods of an object. */
  override lenient(dialect?: Dialect): ObjectResolver<S, Rest, true> {
    return super.lenient(dialect) as ObjectResolver<S, Rest, true>;
  }
}

function checkShape<S>(shape: S): S {
  if (isDictionary(shape) && !isResolver(shape)) return shape;
  const got = isResolver(shape) ? "a resolver; pass its .shape" : nameOf(shape);
  throw new TypeError(`expected an object of resolvers, got ${got}`);
}

export function shapeKind(given: Shape, others: Others): ObjectKind {
  const shape = Object.freeze({ ...given });
  const fields = Object.keys(shape).map((key) => createField(key, shape[key]));
  return Object.assign(objectKind(fields, others), {
    details: { shape },
    facade: ObjectResolver as Kind["facade"],
  });
}

/** The same resolver, every modifier kept, with other fields or another rule for unknown keys. */
function reshape<R>(resolver: AnyResolver, shape: Shape, others?: Others): R {
  const node = nodeOf(resolver);
  const old = node.kind as ObjectKind;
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
    fallback: node.fallback && refit(node.fallback),
    checks: node.checks?.map(({ test, repair }) => ({ test, repair: repair && refit(repair) })),
  };
  return new ObjectResolver(createNode(kind, modifiers)) as R;
}

type Change = (field: AnyResolver, isChosen: boolean) => AnyResolver | undefined;

const setOptional =
  (optional: boolean, keys: readonly unknown[]): Change =>
  (field, isChosen) =>
    isChosen || !keys.length ? modify(field, { optional }) : field;

function edit<R>(
  resolver: AnyResolver & { shape: Shape },
  method: string,
  selections: Selection<string>[],
  change: Change,
): R {
  const { shape } = resolver;
  const chosen = selections.flatMap((keys) =>
    isDictionary(keys) ? Object.keys(keys).filter((key) => (keys as Dictionary)[key]) : keys,
  ) as string[];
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
