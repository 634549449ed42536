import { has, isPrimitive } from "../node/node.js";
import type { Kind } from "../node/structure.js";
import { emitArray, emitDictionary, emitMapOf, emitSet, emitTuple } from "./collections.js";
import { emitFlatMap } from "./flat-map.js";
import { emitObject } from "./object.js";
import { emitLazy } from "./recursion.js";
import type { Emitter } from "./site.js";
import { emitUnion } from "./union.js";
import { emitAnything, emitDate, emitFitted, emitPrimitive } from "./values.js";
import { emitCustom, emitJSON, emitMap, emitPipe } from "./wrappers.js";

/** The emitter of a kind. Generated code leaves a kind without one to its `read`. */
export function emitterOf(kind: Kind): Emitter | undefined {
  if (isPrimitive(kind)) return (site) => emitPrimitive(kind, site);
  if (has(kind, "fit")) return (site) => emitFitted(kind, site);
  switch (kind.name) {
    case "date":
      return (site) => emitDate(kind, site);
    case "unknown":
    case "any":
      return emitAnything;
    case "object":
      return (site) => emitObject(kind, site);
    case "array":
      return (site) => emitArray(kind, site);
    case "dictionary":
      return (site) => emitDictionary(kind, site);
    case "setOf":
      return (site) => emitSet(kind, site);
    case "mapOf":
      return (site) => emitMapOf(kind, site);
    case "tuple":
      return (site) => emitTuple(kind, site);
    case "union":
      return (site) => emitUnion(kind, site);
    case "lazy":
      return (site) => emitLazy(kind, site);
    case "json":
      return (site) => emitJSON(kind, site);
    case "map":
      return (site) => emitMap(kind, site);
    case "pipe":
      return (site) => emitPipe(kind, site);
    case "flatMap":
      return (site) => emitFlatMap(kind, site);
    case "custom":
      return (site) => emitCustom(kind, site);
    case "ignore":
    case "never":
    case "fail":
    case "succeed":
    case "intersection":
    case "model":
      return undefined;
  }
}
