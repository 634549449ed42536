// Schemas of objects and lists.
import { type Dictionary, readKey } from "../../base/core/keys.js";
import { isDictionary } from "../../base/core/values.js";
import { namedBy } from "../plan/graph.js";
import { singular } from "../plan/names.js";
import { type Plan, type PlannedField, type PlannedRule, UNKNOWN } from "../plan/plan.js";
import { docOf } from "./docs.js";
import { argumentsOf, type Schema } from "./keywords.js";
import type { Parts } from "./parts.js";
import { below, type Reading, type Nesting } from "./reading.js";
import { sizeRules } from "./scalars.js";

/** Keywords that may declare more keys than `properties` does. */
export const MORE_KEYS = [
  "if",
  "dependentSchemas",
  "dependencies",
  "extends",
  "unevaluatedProperties",
];

const propertiesOf = ({ properties }: Schema): Dictionary =>
  isDictionary(properties) ? properties : {};

/** What the parts say of the keys that they do not name. A literal reading has a rule for patterns. */
const othersIn = (parts: readonly Schema[]): unknown[] =>
  argumentsOf(
    parts.filter((part) => !part.patternProperties),
    "additionalProperties",
  );

function schemasFor(key: string, parts: readonly Schema[], { manner }: Reading): unknown[] {
  const declares = (part: Schema): boolean => Object.hasOwn(propertiesOf(part), key);
  const own = parts.filter(declares).map((part) => readKey(propertiesOf(part), key));
  const others = othersIn(parts.filter((part) => !declares(part)));
  // A description that closes one part of an `allOf` does not mean to forbid the keys of the others.
  if (manner !== "literal") return own.length ? own : others.filter(Boolean);
  return [...own, ...others];
}

function fieldFor(
  key: string,
  isRequired: boolean,
  parts: readonly Schema[],
  spot: Nesting,
  reading: Reading,
): PlannedField[] {
  const schemas = schemasFor(key, parts, reading);
  const isLiteral = reading.manner === "literal";
  const hidden = reading.isRequest ? "readOnly" : "writeOnly";
  if (!isLiteral && reading.parts.of(schemas).all.some((part) => part[hidden] === true)) return [];
  if (!isLiteral && schemas.includes(false)) return [];
  // An object and those that extend it share the plan, so that a correction reaches them all.
  const ids = schemas.map((schema) => reading.parts.idOf(schema));
  const plan = reading.remember(JSON.stringify([key, isRequired, ids]), () => ({
    ...reading.someFor(schemas, below(spot, key)),
    optional: !isRequired,
  })) as Plan;
  return [{ key, plan, doc: docOf(schemas) }];
}

/** What reads the keys that no field does; undefined if they are dropped or refused. */
function restFor(parts: readonly Schema[], spot: Nesting, reading: Reading): Plan | undefined {
  const others = othersIn(parts);
  const inner = below(spot, singular(spot.words.at(-1) ?? ""));
  if (reading.manner === "literal") return reading.planFor(others, inner);
  const patterned = parts.filter((part) => isDictionary(part.patternProperties));
  const [only, ...more] = patterned.flatMap((part) => [
    ...Object.values(part.patternProperties as Dictionary),
    ...(part.additionalProperties === false ? [] : [part.additionalProperties ?? true]),
  ]);
  if (only !== undefined) return more.length ? UNKNOWN : reading.someFor([only], inner);
  if (parts.some((part) => MORE_KEYS.some((keyword) => part[keyword]))) return UNKNOWN;
  if (others.length) return reading.planFor(others, inner);
  const declaring = parts.filter((part) => Object.keys(propertiesOf(part)).length);
  // With a discriminator and no options, the value is of some kind that extends this one.
  const last = declaring.at(-1);
  const isAbstract = last?.discriminator && !last.oneOf && !last.anyOf;
  return !last || isAbstract ? UNKNOWN : undefined;
}

/** The named object that these parts add to. */
const baseOf = ({ targets }: Parts, reading: Reading): Schema | undefined =>
  targets.find((target) => {
    const own = reading.parts.of([target]);
    const isPlain = own.all.every((part) => !part.oneOf && !part.anyOf);
    return isPlain && own.all.some((part) => part.properties);
  });

/** Kinds that may take an absent value, so that only a rule can require their key. */
const mayTakeAbsence = (plan: Plan): boolean =>
  plan.kind === "computed" ? !plan.type : /^(unknown|ref|union)$/.test(plan.kind);

export function objectPlan(parts: Parts, spot: Nesting, reading: Reading): Plan {
  const { all } = parts;
  const { manner } = reading;
  const required = new Set(argumentsOf<string[]>(all, "required").flat());
  const keys = new Set([...all.flatMap((part) => Object.keys(propertiesOf(part))), ...required]);
  const fields = [...keys].flatMap((key) => fieldFor(key, required.has(key), all, spot, reading));
  const rest = restFor(all, spot, reading);
  const { words } = spot;
  if (!fields.length && rest) return { kind: "dictionary", item: { ...rest }, words };

  const unsure = fields.filter(({ plan }) => mayTakeAbsence(plan));
  const argument = unsure.map(({ key }) => key).filter((key) => required.has(key));
  const base = manner === "literal" ? undefined : baseOf(parts, reading);
  const isClosed = manner !== "tolerant" && !reading.isRequest && othersIn(all).includes(false);
  return {
    kind: "object",
    fields,
    rest: rest && { ...rest },
    isStrict: !rest && (isClosed || manner === "literal"),
    base: base && reading.define(base),
    rules: manner === "literal" && argument.length ? [{ name: "requiredKeys", argument }] : [],
    words,
  };
}

/** The schemas of a list's first items, and that of the others. */
function positionsOf({ items, prefixItems, additionalItems }: Schema): [unknown[], unknown] {
  if (Array.isArray(items)) return [items, additionalItems];
  return [Array.isArray(prefixItems) ? prefixItems : [], items];
}

export function arrayPlan({ all }: Parts, spot: Nesting, reading: Reading): Plan {
  const positions = all.map(positionsOf);
  const length = Math.max(0, ...positions.map(([first]) => first.length));
  const at = (index: number): unknown[] =>
    positions.map(([first, others]) => (index < first.length ? first[index] : others));
  const inner = below(spot, singular(spot.words.at(-1) ?? ""));
  const isUnique = all.some((part) => part.uniqueItems === true);
  const rules: PlannedRule[] =
    reading.manner === "tolerant"
      ? []
      : [...sizeRules(all, "Items"), ...(isUnique ? [{ name: "unique" as const }] : [])];
  const others = at(length).filter((schema) => schema !== undefined);
  if (!length) return { kind: "array", item: reading.someFor(others, inner), rules };

  const fewest = Math.max(0, ...argumentsOf<number>(all, "minItems"));
  const most = Math.min(...argumentsOf<number>(all, "maxItems"));
  const items = Array.from({ length }, (_, index) => {
    const item = reading.someFor(at(index), inner);
    // A list that had to hold itself would have no stand-in.
    const mayLack = reading.manner === "literal" || namedBy([item]).length > 0;
    return { ...item, optional: mayLack || index >= fewest };
  });
  const rest = most > length ? reading.planFor(others, inner) : undefined;
  return { kind: "tuple", items, rest: rest && { ...rest }, rules, words: spot.words };
}
