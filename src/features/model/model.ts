import { once } from "../../base/core/once.js";
import { engineOf } from "../../resolver/engine/engine.js";
import { nodeOf } from "../../resolver/engine/node/node.js";
import type { Resolved } from "../../resolver/engine/run/result.js";
import { array } from "../../resolver/kinds/array.js";
import { instanceOf } from "../../resolver/kinds/custom.js";
import { object } from "../../resolver/kinds/object.js";
import { definitionOf, isToMany, type InstanceClass } from "./definition.js";
import { attributeChecks } from "./output.js";
import { serialise } from "./serialise.js";

const checkerOf = /* @__PURE__ */ once((type: InstanceClass) => {
  const links = definitionOf(type).associations.map((association) => {
    const target = instanceOf(association.target());
    const resolver = isToMany(association)
      ? array(target).optional()
      : target.nullable().optional();
    return [association.name, resolver] as const;
  });
  return engineOf(nodeOf(object({ ...attributeChecks(type), ...Object.fromEntries(links) })));
});

/**
 * The base of a class whose instances are resolved from data.
 *
 * @example
 * \@model() class User extends Model { \@attr(s.string().from("user_name")) name!: string }
 */
export class Model {
  /**
   * Checks the attributes' types and constraints, and the associations' classes, as they are now.
   * It changes nothing, and does not look into associated models.
   */
  validate(): Resolved<this> {
    const { success, error, issues } = checkerOf(this.constructor as InstanceClass).outcome(this);
    return {
      success,
      result: this,
      error,
      issues: issues.map((issue) => ({ ...issue, action: "kept" })),
    };
  }

  /**
   * The attributes and associations as plain data, under the fields' names. Each model is written
   * out once; every other mention is its id, so circles end.
   */
  toJSON(): Record<string, unknown> {
    return serialise(this);
  }
}
