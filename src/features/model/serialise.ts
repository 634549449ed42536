import { type Dictionary, readKey, writeKey } from "../../base/core/keys.js";
import { settings } from "../../base/core/settings.js";
import { toJSONable } from "../../base/json/jsonable.js";
import { definitionOf, type Instance, type InstanceClass } from "./definition.js";

// The models that are waiting for one inside an attribute to be written. That goes through its
// own `toJSON`, which a class may override, so they cannot be passed along as an argument.
const enclosing = new Set<Instance>();

const definitionFor = (instance: Instance) => definitionOf(instance.constructor as InstanceClass);

const idOf = (instance: Instance): unknown =>
  toJSONable(readKey(instance, definitionFor(instance).id)) ?? null;

function isInstance(value: unknown): value is Instance {
  const instance = value as Partial<Instance> | null | undefined;
  return typeof instance?.validate === "function" && typeof instance.toJSON === "function";
}

/** A field's value as plain data. A model in it is written whole, unless that would never end. */
function writeValue(value: unknown, owner: Instance): unknown {
  return toJSONable(value, (inner) => {
    if (!isInstance(inner)) return inner;
    if (inner === owner || enclosing.has(inner) || enclosing.size > settings.maxDepth) {
      return idOf(inner);
    }
    try {
      enclosing.add(owner);
      return toJSONable(inner.toJSON());
    } catch {
      // It is kept, to throw again for `JSON.stringify`.
      return inner;
    } finally {
      enclosing.delete(owner);
    }
  });
}

/** An instance as plain data. Breadth first, so each model is written out where it is nearest. */
export function serialise(root: Instance): Dictionary {
  const result = {};
  const written = new Map([[root, { data: result, depth: 0 }]]);

  function mention(value: unknown, owner: Instance, depth: number): unknown {
    if (!isInstance(value)) return writeValue(value, owner) ?? null;
    if (written.has(value) || enclosing.has(value) || depth > settings.maxDepth) return idOf(value);
    const data = {};
    written.set(value, { data, depth });
    return data;
  }

  for (const [instance, { data, depth }] of written) {
    const { attributes, associations } = definitionFor(instance);
    for (const { name } of attributes) {
      const value = readKey(instance, name);
      if (value !== undefined) writeKey(data, name, writeValue(value, instance));
    }
    for (const { name } of associations) {
      const value = readKey(instance, name);
      writeKey(
        data,
        name,
        Array.isArray(value)
          ? value.map((item) => mention(item, instance, depth + 1))
          : mention(value, instance, depth + 1),
      );
    }
  }
  return result;
}
