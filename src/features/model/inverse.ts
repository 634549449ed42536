import { definitionOf } from "./definition.js";
import type { Association, ModelDefinition } from "./types.js";

const COUNTERPARTS = {
  belongsTo: ["hasOne", "hasMany"],
  hasOne: ["belongsTo"],
  hasMany: ["belongsTo"],
  belongsToMany: ["belongsToMany"],
};

/** Whether two associations say, by name or by their foreign key, that they are one link. */
const isStatedPair = (one: Association, other: Association): boolean =>
  one.inverse !== undefined || other.inverse !== undefined
    ? one.inverse === other.name || other.inverse === one.name
    : one.kind !== "belongsToMany" &&
      one.foreignKey !== undefined &&
      one.foreignKey === other.foreignKey;

/** The associations of the target that point back along this one. Throws if that is unclear. */
export function inversesOf(owner: ModelDefinition, association: Association): Association[] {
  const { name, kind, foreignKey, inverse } = association;
  const target = definitionOf(association.target());
  const facing = target.associations.filter((other) => {
    const type = other.target();
    return (
      COUNTERPARTS[kind].includes(other.kind) &&
      (type === owner.type || owner.type.prototype instanceof type)
    );
  });
  const stated = facing.filter((other) => isStatedPair(association, other));
  if (typeof inverse === "string" && !stated.length) {
    throw new TypeError(
      `${owner.name}.${name}: ${target.name} has no association ${inverse} that points back`,
    );
  }
  if (stated.length || inverse === null) return stated;

  const free = facing.filter(
    (other) =>
      other !== association &&
      other.inverse === undefined &&
      (kind === "belongsToMany" || foreignKey === undefined || other.foreignKey === undefined) &&
      !owner.associations.some(
        (rival) =>
          rival.target() === target.type &&
          COUNTERPARTS[other.kind].includes(rival.kind) &&
          isStatedPair(rival, other),
      ),
  );
  // Those for a subclass and for its base class each see the same link.
  if (new Set(free.map((other) => other.target())).size === free.length) return free;
  throw new TypeError(
    `${owner.name}.${name}: ${free.map((other) => `${target.name}.${other.name}`).join(" and ")} could each point back; ` +
      "name one in the inverse option, or set it to null",
  );
}
