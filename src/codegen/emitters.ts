import type { Kind } from "../node/structure.js";
import { emitArray, emitDictionary, emitTuple } from "./collections.js";
import { emitObject } from "./object.js";
import type { Emitter } from "./site.js";
import { emitUnion } from "./union.js";
import { emitAnything, emitBigint, emitDate, emitPrimitive } from "./values.js";

/** The emitter of a kind. Generated code leaves a kind without one to its `read`. */
export function emitterOf(kind: Kind): Emitter | undefined {
  switch (kind.name) {
    case "string":
    case "number":
    case "integer":
    case "boolean":
    case "symbol":
    case "null":
    case "undefined":
    case "literal":
    case "enum":
      return (site) => emitPrimitive(kind, site);
    case "bigint":
      return (site) => emitBigint(kind, site);
    case "date":
      return (site) => emitDate(kind, site);
    case "unknown":
    case "any":
      return emitAnything;
    case "object":
      return (site) => emitObject(kind, site);
    case "array":
      return kind.dropInvalid ? undefined : (site) => emitArray(kind, site);
    case "dictionary":
      return kind.dropInvalid || kind.keys ? undefined : (site) => emitDictionary(kind, site);
    case "tuple":
      return (site) => emitTuple(kind, site);
    case "union":
      return (site) => emitUnion(kind, site);
    case "day":
    case "decimal":
    case "duration":
    case "base64":
    case "ignore":
    case "never":
    case "fail":
    case "custom":
    case "succeed":
    case "instanceOf":
    case "setOf":
    case "mapOf":
    case "intersection":
    case "lazy":
    case "json":
    case "map":
    case "pipe":
    case "flatMap":
    case "model":
      return undefined;
  }
}
