// The definitions as users see them. Those in definition.ts serve `Model`, and so cannot name it.
import type { Definition, Link } from "./definition.js";
import type { Model } from "./model.js";

/** A model class. Its constructor takes no arguments. */
export type ModelClass<T extends Model = Model> = new () => T;

/** A field that holds other models. */
export interface Association extends Link {
  readonly target: () => ModelClass;
}

/** All that is known of a model, inherited members included. */
export interface ModelDefinition extends Definition {
  readonly type: ModelClass;
  readonly associations: readonly Association[];
}
