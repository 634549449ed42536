import { once } from "../core/once.js";
import type { Resolver } from "../resolver/resolver.js";
import type { Resolved } from "../run/result.js";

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
const MEMBERS: unique symbol = Symbol.for("safeany.members");

/** What a class carries, under keys that the ESM and CommonJS builds share. */
export interface Marked {
  [OPTIONS]?: ModelOptions;
  [MEMBERS]?: { readonly found: Map<string, Member>; isOpen: boolean };
}

/**
 * Notes a member while its class is being examined. Decorators learn their class only from an
 * instance: `Symbol.metadata` would need a polyfill, and would differ between compilers.
 */
export function noteMember(instance: object, member: Member): void {
  const members = (instance.constructor as Marked)[MEMBERS];
  if (members?.isOpen && Object.hasOwn(instance.constructor, MEMBERS)) {
    members.found.set(member.name, member);
  }
}

export const isToMany = ({ kind }: Link): boolean => kind === "hasMany" || kind === "belongsToMany";

function plural(name: string): string {
  const word = name.replace(/^[A-Z]+(?![a-z])|^[A-Z]/, (start) => start.toLowerCase());
  return /[^aeiou]y$/.test(word)
    ? word.slice(0, -1) + "ies"
    : word + (/(s|x|z|ch|sh)$/.test(word) ? "es" : "s");
}

function examine(type: InstanceClass): Definition {
  if (
    typeof type !== "function" ||
    typeof (type.prototype as Partial<Instance> | undefined)?.validate !== "function"
  ) {
    throw new TypeError("expected a class that extends Model");
  }
  const members = { found: new Map<string, Member>(), isOpen: true };
  Object.defineProperty(type, MEMBERS, { value: members, configurable: true });
  try {
    new type();
  } finally {
    members.isOpen = false;
  }
  const inherited = (type as Marked)[OPTIONS];
  const { name = type.name, collection = plural(name) } =
    (Object.hasOwn(type, OPTIONS) && inherited) || {};
  const all = [...members.found.values()];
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
