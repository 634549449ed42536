import { nodeOf } from "../node/node.js";
import type { Resolver } from "../resolver/resolver.js";
import { type Marked, type Member, type ModelOptions, noteMember, OPTIONS } from "./definition.js";
import type { Model } from "./model.js";
import type { Association, ModelClass } from "./types.js";

/** A decorator for a public field whose type can hold a `T`. */
export type FieldDecorator<T> = <Field>(
  target: undefined,
  context: ClassFieldDecoratorContext<Model, Field> & {
    readonly name: string;
    readonly static: false;
    readonly private: false;
  } & ([T] extends [Field] ? unknown : { readonly "the field's type must be able to hold": T }),
) => void;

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

const decorate =
  <T>(create: (name: string) => Member): FieldDecorator<T> =>
  (_, given) => {
    const context = given as ClassFieldDecoratorContext<Model>;
    if (typeof context !== "object") {
      throw new TypeError(
        "safeany/model uses standard decorators; turn experimentalDecorators off",
      );
    }
    if (
      context.kind !== "field" ||
      context.static ||
      context.private ||
      typeof context.name !== "string"
    ) {
      throw new TypeError(`${String(context.name)}: only a public instance field can be decorated`);
    }
    const member = Object.freeze(create(context.name));
    context.addInitializer(function () {
      noteMember(this, member);
    });
  };

/** Marks a class as a model. */
export const model =
  (
    options: ModelOptions = {},
  ): ((type: abstract new () => Model, context: ClassDecoratorContext) => void) =>
  (type) => {
    const value = { ...options, id: options.id ?? (type as Marked)[OPTIONS]?.id };
    Object.defineProperty(type, OPTIONS, { value });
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
