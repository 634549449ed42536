import { writeArray, writeMap, writeSet, writeTuple } from "./collections.js";
import { writeDictionary, writeObject } from "./objects.js";
import { writeJSON, writeLazy, writeMapped, writePipe } from "./transforms.js";
import { writeIntersection, writeUnion } from "./unions.js";
import {
  writeBase64,
  writeBigint,
  writeDate,
  writeDay,
  writeDecimal,
  writeDuration,
} from "./values.js";
import type { KindWriter } from "./writer.js";

/** The wire form of a value, by its node's kind. */
export const writeKind: KindWriter = (node, value, old, writer): unknown => {
  const { kind } = node;
  switch (kind.name) {
    case "string":
    case "number":
    case "integer":
    case "boolean":
    case "null":
    case "undefined":
    case "literal":
    case "enum":
      return kind.fits(value) ? value : writer.refuse(kind.expected, value);
    case "unknown":
    case "any":
      return value;
    case "ignore":
    case "succeed":
      return undefined;
    case "never":
    case "fail":
      return writer.refuse("nothing", value);
    case "instanceOf":
      return value instanceof kind.type ? value : writer.refuse(kind.expected, value);
    case "bigint":
      return writeBigint(value, writer);
    case "decimal":
      return writeDecimal(node, value, writer);
    case "date":
      return writeDate(node, kind.format, value, writer);
    case "day":
      return writeDay(node, kind.format, value, writer);
    case "duration":
      return writeDuration(node, kind.unit, value, writer);
    case "base64":
      return writeBase64(value, writer);
    case "object":
      return writeObject(kind, value, writer);
    case "dictionary":
      return writeDictionary(kind, value, writer);
    case "array":
      return writeArray(node, kind, value, writer);
    case "tuple":
      return writeTuple(kind, value, writer);
    case "setOf":
      return writeSet(node, kind, value, writer);
    case "mapOf":
      return writeMap(kind, value, writer);
    case "union":
      return writeUnion(node, kind, value, old, writer);
    case "intersection":
      return writeIntersection(node, kind, value, writer);
    case "json":
      return writeJSON(kind.inner(), value, old, writer);
    case "lazy":
      return writeLazy(kind.inner(), value, old, writer);
    case "model":
      return writer.write(kind.inner(), value, old);
    case "map":
      return writeMapped(kind, value, old, writer);
    case "pipe":
      return writePipe(node, kind, value, old, writer);
    case "flatMap":
      return writer.deadEnd("flatMap()", "use union(), or edit(), which knows what was chosen");
    case "custom":
      return writer.deadEnd("custom()", "use unknown().map(fn, inverse)");
    case "symbol":
      return writer.deadEnd("symbol()", "JSON has no symbols, so omit the field");
  }
};
