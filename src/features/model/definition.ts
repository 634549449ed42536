import { once } from "../../base/core/once.js";
import type { Resolved } from "../../resolver/engine/run/result.js";
import type { Resolver } from "../../resolver/resolver.js";
import { membersOf } from "./marks.js";

/** What every instance of a model has, from the class `Model`. */
export interface Instance {
  validate(): Resolved<this>;
  toJSON(): Record<string, unknown>;
}

export type InstanceClass = new () => Instance;

/** A field declared with `@attr`. */
export interface Attribute {
  readonly name: string;
  readonly resolver: Resolver;
}

/** A field that holds other models. */
export interface Link {
  readonly name: string;
  readonly kind: "belongsTo" | "hasOne" | "hasMany" | "belongsToMany";
  readonly target: () => InstanceClass;
  /** The input's key for nested records. */
  readonly from: string;
  readonly foreignKey: string | undefined;
  readonly inverse: string | null | undefined;
}

/** All that is known of a model, inherited members included. */
export interface Definition {
  readonly type: InstanceClass;
  readonly name: string;
  /** The key of its records in a side-loaded payload. */
  readonly collection: string;
  /** The name of the attribute that identifies a record. */
  readonly id: string;
  readonly attributes: readonly Attribute[];
  readonly associations: readonly Link[];
}

/** The options of `@model`. */
export interface ModelOptions {
  /** The class's name by default. State it if your build shortens names. */
  readonly name?: string;
  /** The key of its records in a side-loaded payload. The name's plural by default: `blogPosts`. */
  readonly collection?: string;
  /** The attribute that identifies a record. `"id"` by default; subclasses inherit it. */
  readonly id?: string;
}

export type Member = Attribute | Link;

export const OPTIONS: unique symbol = Symbol.for("safeany.model");

/** What `@model` leaves on a class, under a key that the ESM and CommonJS builds share. */
export interface Marked {
  [OPTIONS]?: ModelOptions & {
    /** The class's name in the source, which only a standard decorator is told. */
    readonly written?: string;
  };
}

export const isToMany = ({ kind }: Link): boolean => kind === "hasMany" || kind === "belongsToMany";

export function plural(name: string): string {
  const word = name.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase());
  return /[^aeiou]y$/.test(word)
    ? word.slice(0, -1) + "ies"
    : word + (/(s|x|z|ch|sh)$/.test(word) ? "es" : "s");
}

const ownOptions = (type: InstanceClass): Marked[typeof OPTIONS] =>
  Object.hasOwn(type, OPTIONS) ? (type as Marked)[OPTIONS] : undefined;

/** A class's name, without an underscore that a standard decorator shows to be the compiler's. */
const nameInSource = ({ name }: InstanceClass, written: string | undefined): string =>
  written !== undefined && name === `_${written}` ? written : name;

/**
 * The collection that a model has if the underscore on its name is not in the source. esbuild gives
 * one to a class that refers to itself, and only a standard `@model()` can tell.
 */
export function bareCollection({ type, name }: Definition): string | undefined {
  const own = ownOptions(type);
  const isSettled = (own?.name ?? own?.collection ?? own?.written) !== undefined;
  return !isSettled && /^_./.test(name) ? plural(name.slice(1)) : undefined;
}

function examine(type: InstanceClass): Definition {
  if (
    typeof type !== "function" ||
    typeof (type.prototype as Partial<Instance> | undefined)?.validate !== "function"
  ) {
    throw new TypeError("expected a class that extends Model");
  }
  const all = membersOf<Member>(type);
  const inherited = (type as Marked)[OPTIONS];
  const own = ownOptions(type);
  const { name = nameInSource(type, own?.written), collection = plural(name) } = own ?? {};
  const attributes = Object.freeze(all.filter((member) => "resolver" in member));
  const associations = Object.freeze(all.filter((member) => "target" in member));
  if (
    inherited?.id !== undefined &&
    !attributes.some((attribute) => attribute.name === inherited.id)
  ) {
    throw new TypeError(`${name}: its id, ${inherited.id}, is not an @attr field`);
  }
  return Object.freeze({
    type,
    name,
    collection,
    id: inherited?.id ?? "id",
    attributes,
    associations,
  });
}

export const definitionOf: (type: InstanceClass) => Definition = /* @__PURE__ */ once(examine);
