import type { Kind } from "../../resolver/engine/node/structure.js";
import type { Subject } from "../../resolver/rules/rule.js";

/** How far JSON Schema can speak of a kind's results by speaking of its input. */
interface Wording {
  /** The JSON type of its results, if a rule that sees one sees the input. */
  readonly subject?: Subject["type"];
  /** Whether its result is absent, null or falsy exactly where the input is. */
  readonly isDirect?: boolean;
  /** What it asks of a dictionary's key. */
  readonly asKey?: "text" | "digits";
}

export const WORDING: Record<Kind["name"], Wording> = {
  string: { subject: "string", isDirect: true, asKey: "text" },
  number: { subject: "number", isDirect: true },
  integer: { subject: "number", isDirect: true, asKey: "digits" },
  decimal: { subject: "string" },
  day: {},
  boolean: { isDirect: true },
  literal: { isDirect: true },
  enum: { isDirect: true },
  unknown: { isDirect: true },
  object: { subject: "object", isDirect: true },
  dictionary: { subject: "object" },
  array: { subject: "array", isDirect: true },
  tuple: { subject: "array" },
  symbol: {},
  null: {},
  undefined: {},
  bigint: {},
  date: {},
  duration: {},
  base64: {},
  any: {},
  ignore: {},
  never: {},
  fail: {},
  custom: {},
  succeed: {},
  instanceOf: {},
  setOf: {},
  mapOf: {},
  union: {},
  intersection: {},
  lazy: {},
  json: {},
  map: {},
  pipe: {},
  flatMap: {},
  model: {},
};
