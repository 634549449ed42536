export {
  type AssociationOptions,
  attr,
  belongsTo,
  belongsToMany,
  hasMany,
  hasOne,
  model,
} from "./decorators.js";
export type { Attribute, ModelOptions } from "./definition.js";
export { Model } from "./model.js";
export { resolverOf } from "./resolver.js";
export { type Loaded, Safe } from "./safe.js";
export type { Association, ModelClass, ModelDefinition } from "./types.js";
