import { checkDialect, type Dialect, mergeDialects } from "../base/convert/dialect.js";
import { copy } from "../base/core/copy.js";
import { engineOf } from "./engine/engine.js";
import { createNode, NODE, nodeOf } from "./engine/node/node.js";
import { print } from "./engine/node/print.js";
import type { Kind, Modifiers, Node } from "./engine/node/structure.js";
import type { Resolved } from "./engine/run/result.js";
import { pipeNode } from "./pipe.js";
import { flatMapNode, mapNode } from "./transforms.js";
import type {
  AnyResolver,
  Brand,
  Head,
  Infer,
  PathText,
  Rule,
  StandardProps,
  WithWrapper,
  Wrapper,
} from "./types.js";

/** A function as it is; a value as a function that gives a new copy of it each time. */
function supplier(value: unknown): () => unknown {
  if (typeof value === "function") return value as () => unknown;
  const kept = copy(value);
  return Object.assign(() => copy(kept), { isConstant: true });
}

function callback<T>(method: string, given: T): T {
  if (typeof given === "function") return given;
  throw new TypeError(`${method}: expected a function, got ${typeof given}`);
}

/** The same type as `Resolver<Out, In>`. Editors show it without the two arguments that are ours. */
export type ResolverOf<Out, In> = Resolver<Out, In>;

/**
 * A resolver's type, in the short form if `From` and `Absent` carry nothing. They are inferred anew,
 * so that while either is a type parameter this counts as the long form.
 */
type Shown<Out, In, From extends string, Absent extends undefined> = [From, Absent] extends [
  infer F,
  infer A,
]
  ? [F, A, string, undefined] extends [string, undefined, F, A]
    ? ResolverOf<Out, In>
    : Resolver<Out, In, From, Absent>
  : never;

/**
 * Reads any value as an `Out`. It is immutable: each modifier returns a new resolver.
 *
 * `In` is the type that fits as it is. `From` and `Absent` carry `from` and `defaultsTo` along a
 * chain of modifiers; leave them out of annotations.
 */
export class Resolver<
  out Out = unknown,
  out In = unknown,
  out From extends string = string,
  out Absent extends undefined = undefined,
> {
  /** Carries the types for `Infer`. It has no value. */
  declare readonly "~types": { readonly output: Out; readonly input: In; readonly from: From };
  /** The name of the function that made this resolver, such as `"object"`. */
  declare readonly kind: string;
  /** @internal */
  declare readonly [NODE]: Node;

  /** @internal */
  constructor(node: Node) {
    this.kind = node.kind.name;
    this[NODE] = node;
    if (node.kind.properties) Object.assign(this, node.kind.properties);
  }

  /** Gives a value of the declared type for any input or wrapper, with every issue. */
  get resolve(): (input: unknown) => Resolved<Out> {
    return engineOf(this[NODE]).resolve as (input: unknown) => Resolved<Out>;
  }

  /** Gives the value, or throws a `ResolveError` on any issue. Usable as `.then(User.parse)`. */
  get parse(): (input: unknown) => Out {
    return engineOf(this[NODE]).parse as (input: unknown) => Out;
  }

  /** True exactly where `resolve` would succeed. Of a wrapper it tests the content, and narrows nothing. */
  get is(): {
    (wrapper: Wrapper): boolean;
    <T>(input: WithWrapper<T>): boolean;
    (input: unknown): input is In;
  } {
    return engineOf(this[NODE]).is as (input: unknown) => input is In;
  }

  /** The Standard Schema v1 interface. Any issue fails it, as with `parse`. */
  get "~standard"(): StandardProps<In, Out> {
    const engine = engineOf(this[NODE]);
    return {
      version: 1,
      vendor: "safeany",
      validate(input) {
        const { success, result, issues } = engine.outcome(input);
        return success ? { value: result as Out } : { issues };
      },
    };
  }

  /** Whether `nullable` or `nullish` allows null here. */
  get isNullable(): boolean {
    return !!this[NODE].nullable;
  }

  /** Whether `optional` or `nullish` allows undefined here. */
  get isOptional(): boolean {
    return !!this[NODE].optional;
  }

  /** The text given to `describe`. */
  get description(): string | undefined {
    return this[NODE].description;
  }

  /** Allows null, which also becomes the stand-in. */
  nullable(): Shown<Out | null, In | null, From, Absent> {
    return modify(this, { nullable: true });
  }

  /** Allows undefined, which also becomes the stand-in. An absent key stays absent. */
  optional(): Shown<Out | Absent, In | undefined, From, Absent> {
    return modify(this, { optional: true, required: false });
  }

  /** Allows both null and undefined. */
  nullish(): Shown<Out | null | Absent, In | null | undefined, From, Absent> {
    return modify(this, { nullable: true, optional: true, required: false });
  }

  /**
   * Sets the stand-in. A value is copied for each result; pass a function for a class instance.
   * A missing value is still an issue unless the resolver is also `optional`.
   */
  defaultsTo(
    value: Exclude<Out, undefined> | (() => Exclude<Out, undefined>),
  ): Resolver<Exclude<Out, undefined>, In, From, never> {
    return modify(this, { fallback: supplier(value) });
  }

  /**
   * Adds a test that returns `true`, `false` or a message. A value that fails is kept, or replaced
   * by `repair`. No test runs on a stand-in, nor on a null or undefined that a modifier allowed.
   *
   * @example number().constraint((n) => n >= 0 || "must not be negative", 0)
   */
  constraint<Repair extends Out>(
    test: Rule<Exclude<Out, null | undefined>>,
    repair?: Repair | ((value: Exclude<Out, null | undefined>) => Repair),
  ): this {
    const check = {
      test: callback("constraint", test),
      repair: repair === undefined ? undefined : supplier(repair),
    };
    return modify(this, { checks: [...(this[NODE].checks ?? []), check] });
  }

  /** As an object's field, reads this key of the input. */
  from<const Name extends string>(
    key: Name extends PathText ? never : Name,
  ): Resolver<Out, In, Name, Absent>;
  /** As an object's field, reads the first of these keys or `at` paths that exists. */
  from<const Path extends string>(
    ...paths: [Path, ...Path[]]
  ): Resolver<Out, unknown, Head<Path>, Absent>;
  from(...paths: string[]): AnyResolver {
    if (!paths.length || paths.some((path) => typeof path !== "string")) {
      throw new TypeError("from: expected one or more keys or paths");
    }
    return modify(this, { from: paths });
  }

  /**
   * Accepts certain readings, such as `"5"` for a number, without an issue, here and beneath.
   * Lost precision, ambiguity and stand-ins are still issues.
   */
  lenient(dialect: Dialect = {}): Shown<Out, unknown, From, Absent> {
    return modify(this, { dialect: mergeDialects(this[NODE].dialect, checkDialect(dialect)) });
  }

  /**
   * Transforms the value. The stand-in is the transform of this resolver's stand-in. `inverse` is the
   * way back, for `encode` and `edit`.
   */
  map<Next>(
    transform: (value: Out) => Next,
    inverse?: (value: NoInfer<Next>) => Out,
  ): Shown<Next, In, From, undefined> {
    return typed(
      mapNode(this[NODE], callback("map", transform), inverse && callback("map", inverse)),
    );
  }

  /** Resolves this resolver's result again, with `next`. */
  pipe<Next extends AnyResolver>(next: Next): Shown<Infer<Next>, In, From, undefined> {
    return typed(pipeNode(this[NODE], next));
  }

  /**
   * Chooses a resolver by this one's result, and reads the same input with it.
   *
   * @example object({ version: integer() }).flatMap(({ version }) => (version < 2 ? Old : New))
   */
  flatMap<Next extends AnyResolver>(
    choose: (value: Out) => Next,
  ): Shown<Infer<Next>, In, From, undefined> {
    return typed(flatMapNode(this[NODE], callback("flatMap", choose)));
  }

  /** Makes the type nominal: only this resolver gives values of it. */
  brand<Name extends string>(): Shown<
    (Out & Brand<Name>) | (Out & null) | (Out & undefined),
    In,
    From,
    Absent
  > {
    return modify(this, {});
  }

  /** Sets the description that `toJSONSchema` writes. */
  describe(text: string): this {
    return modify(this, { description: text });
  }

  /**
   * Takes off `nullable` and `optional`. Without those, gives the resolver inside a `lazy`,
   * `json`, `map`, `pipe` or `flatMap`, whose type it cannot know. Otherwise gives this one.
   */
  unwrap(): Resolver {
    const { nullable, optional, kind } = this[NODE];
    if (nullable || optional) return modify(this, { nullable: false, optional: false });
    return kind.inner ? resolverFor(kind.inner()) : this;
  }

  /** The code that would make this resolver, in outline. */
  toString(): string {
    return print(this[NODE]);
  }

  /** @internal */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

/** A node's public face. A facade is a subclass, which a node cannot say without knowing this file. */
export const resolverFor = (node: Node): Resolver =>
  new (node.kind.facade ?? Resolver)(node) as Resolver;

/** A node's resolver. Its type is the caller's to state. */
const typed = <R extends AnyResolver>(node: Node): R => resolverFor(node) as AnyResolver as R;

/** Makes the resolver of a kind. Its type is the caller's to state. */
export const define = <R extends AnyResolver>(kind: Kind): R => typed(createNode(kind));

/** A resolver with other modifiers. Its type is the caller's to state. */
export function modify<R extends AnyResolver>(resolver: AnyResolver, changes: Modifiers): R {
  const node = nodeOf(resolver);
  return typed(createNode(node.kind, { ...node, ...changes }));
}
