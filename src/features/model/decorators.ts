import { isObject } from "../../base/core/values.js";
import { nodeOf } from "../../resolver/engine/node/node.js";
import type { Resolver } from "../../resolver/resolver.js";
import { type Marked, type Member, type ModelOptions, OPTIONS } from "./definition.js";
import { checkUnused, listMember, noteMember } from "./marks.js";
import type { Model } from "./model.js";
import type { Association, ModelClass } from "./types.js";

/** Asks nothing of an argument if a `Field` can hold a `T`, and the impossible if not. */
type Holding<Field, T> = [T] extends [Field]
  ? unknown
  : { readonly "the field's type must be able to hold": T };

/** A decorator for a public field whose type can hold a `T`. */
export interface FieldDecorator<T> {
  /** As `experimentalDecorators` call it. */
  <Owner extends Model, Name extends keyof Owner & string>(
    prototype: Owner,
    name: Name & Holding<Owner[Name], T>,
    descriptor?: undefined,
  ): void;
  /** As standard decorators call it. */
  <Field>(
    target: undefined,
    context: ClassFieldDecoratorContext<Model, Field> & {
      readonly name: string;
      readonly static: false;
      readonly private: false;
    } & Holding<Field, T>,
  ): void;
}

/** The options of an association. */
export interface AssociationOptions {
  /**
   * The key, or attribute, that holds ids: in this record for `belongsTo` and `belongsToMany`, in
   * the other model's for `hasOne` and `hasMany`. A `hasMany` also reads a list of ids in this one.
   */
  readonly foreignKey?: string;
  /** The input's key for nested records. The field's name by default. */
  readonly from?: string;
  /** The other model's field that points back, where several could; null for none. */
  readonly inverse?: string | null;
}

const notAField = (name: unknown): TypeError =>
  new TypeError(`${String(name)}: only a public instance field can be decorated`);

type CreateMember = (name: string) => Member;

function decorateStandard(create: CreateMember, context: DecoratorContext): void {
  if (
    context.kind !== "field" ||
    context.static ||
    context.private ||
    typeof context.name !== "string"
  ) {
    throw notAField(context.name);
  }
  const member = Object.freeze(create(context.name));
  context.addInitializer(function () {
    noteMember(this as object, member);
  });
}

function decorateExperimental(
  create: CreateMember,
  target: unknown,
  name: unknown,
  descriptor: unknown,
): void {
  // A static member comes with its class, and a method or an accessor with a descriptor.
  if (!isObject(target) || typeof name !== "string" || descriptor !== undefined) {
    throw notAField(name);
  }
  listMember(target.constructor, Object.freeze(create(name)));
}

const decorate =
  <T>(create: CreateMember): FieldDecorator<T> =>
  (target: unknown, contextOrName: unknown, descriptor?: unknown) => {
    if (isObject(contextOrName)) decorateStandard(create, contextOrName as DecoratorContext);
    else decorateExperimental(create, target, contextOrName, descriptor);
  };

/** Marks a class as a model. */
export const model =
  (
    options: ModelOptions = {},
  ): ((type: abstract new () => Model, context?: ClassDecoratorContext) => void) =>
  (type, context) => {
    checkUnused(type);
    const id = options.id ?? (type as Marked)[OPTIONS]?.id;
    Object.defineProperty(type, OPTIONS, { value: { ...options, id, written: context?.name } });
  };

/** Fills a field with a resolver's result. A resolver of another type does not compile. */
export function attr<T>(resolver: Resolver<T>): FieldDecorator<T> {
  nodeOf(resolver, "attr");
  return decorate((name) => ({ name, resolver }));
}

function associate<T>(
  kind: Association["kind"],
  target: () => ModelClass,
  options: AssociationOptions = {},
): FieldDecorator<T> {
  if (typeof target !== "function" || (target.prototype as Partial<Model> | undefined)?.validate) {
    throw new TypeError(`${kind}: expected () => Class`);
  }
  const { foreignKey, from, inverse } = options;
  return decorate((name) => ({ name, kind, target, from: from ?? name, foreignKey, inverse }));
}

/** One other model, whose id is in this record. Null when there is none. */
export const belongsTo = <T extends Model>(
  target: () => ModelClass<T>,
  options?: AssociationOptions,
): FieldDecorator<T | null> => associate("belongsTo", target, options);

/** One other model, which holds this record's id. Null when there is none. */
export const hasOne = <T extends Model>(
  target: () => ModelClass<T>,
  options?: AssociationOptions,
): FieldDecorator<T | null> => associate("hasOne", target, options);

/** Other models, which each hold this record's id. */
export const hasMany = <T extends Model>(
  target: () => ModelClass<T>,
  options?: AssociationOptions,
): FieldDecorator<T[]> => associate("hasMany", target, options);

/** Other models, whose ids are listed in this record or which list this one's. */
export const belongsToMany = <T extends Model>(
  target: () => ModelClass<T>,
  options?: AssociationOptions,
): FieldDecorator<T[]> => associate("belongsToMany", target, options);
