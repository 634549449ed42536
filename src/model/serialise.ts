import { type Dictionary, readKey, writeKey } from "../core/keys.js";
import { settings } from "../core/settings.js";
import { toJSONable } from "../json/jsonable.js";
import { definitionOf, type Instance, type ModelClass } from "./definition.js";

/** An instance as plain data. Breadth first, so each model is written out where it is nearest. */
export function serialise(root: Instance): Dictionary {
  const written = new Map<Instance, { readonly data: Dictionary; readonly depth: number }>();
  const definitionFor = (instance: Instance) => definitionOf(instance.constructor as ModelClass);

  function mention(value: unknown, depth: number): unknown {
    const instance = value as Instance | null | undefined;
    if (typeof instance?.validate !== "function") return toJSONable(value) ?? null;
    if (written.has(instance) || depth > settings.maxDepth) {
      return toJSONable(readKey(instance, definitionFor(instance).id)) ?? null;
    }
    const data = {};
    written.set(instance, { data, depth });
    return data;
  }

  const result = mention(root, 0) as Dictionary;
  for (const [instance, { data, depth }] of written) {
    const { attributes, associations } = definitionFor(instance);
    for (const { name } of attributes) {
      const value = readKey(instance, name);
      if (value !== undefined) writeKey(data, name, toJSONable(value));
    }
    for (const { name } of associations) {
      const value = readKey(instance, name);
      writeKey(
        data,
        name,
        Array.isArray(value)
          ? value.map((item) => mention(item, depth + 1))
          : mention(value, depth + 1),
      );
    }
  }
  return result;
}
