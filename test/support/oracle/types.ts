// Whether a value has the type that TypeScript gives a plan's resolver.
import { entriesOf, isList, isRecord, own } from "./given.js";

/** What a plan's modifiers come to. */
export function traitsOf({ modifiers }) {
  const named = (...names) => modifiers.filter(({ name }) => names.includes(name));
  const presence = named("optional", "partial", "required").at(-1)?.name;
  return {
    isNullable: named("nullable").length > 0,
    isOptional: presence === "optional" || presence === "partial",
    isRequired: presence === "required",
    makeDefault: named("defaultsTo").at(-1)?.make,
    dialect: Object.assign({}, ...named("lenient").map(({ dialect }) => dialect)),
  };
}

/** An object's fields, each with the object's `partial` or `required` as its last modifier. */
export const fieldsOf = ({ fields, presence }) =>
  fields.map((field) => ({
    ...field,
    plan: { ...field.plan, modifiers: [...field.plan.modifiers, { name: presence }] },
  }));

/** The entries of a record that no field declares. */
export const othersIn = (record, fields) =>
  entriesOf(record).filter(([key]) => !fields.some((field) => field.key === key));

const holdsFields = (fields, value) =>
  isRecord(value) && fields.every(({ key, plan }) => hasType(plan, own(value, key)));
const holdsAll = (item, values) => Array.from(values).every((value) => hasType(item, value));
const ofInner = (value, { inner }) => hasType(inner, value);

const TYPES = {
  string: (value) => typeof value === "string",
  number: Number.isFinite,
  integer: Number.isSafeInteger,
  boolean: (value) => typeof value === "boolean",
  bigint: (value) => typeof value === "bigint",
  date: (value) => value instanceof Date && !Number.isNaN(+value),
  decimal: (value) => typeof value === "string" && /^-?\d+(\.\d+)?$/.test(value),
  duration: Number.isFinite,
  base64: (value) => value instanceof Uint8Array,
  unknown: () => true,
  literal: (value, { members }) => members.includes(value),
  enum: (value, { members, open }) => (open ? typeof value === "string" : members.includes(value)),
  object: (value, plan) =>
    holdsFields(fieldsOf(plan), value) &&
    (!plan.rest || othersIn(value, plan.fields).every(([, item]) => hasType(plan.rest, item))),
  intersection: (value, { parts }) => parts.every((part) => hasType(part, value)),
  array: (value, { item }) => isList(value) && holdsAll(item, value),
  dictionary: (value, { item }) => isRecord(value) && holdsAll(item, Object.values(value)),
  tuple: (value, { items, rest }) =>
    isList(value) &&
    items.every((item, index) => hasType(item, own(value, index))) &&
    (rest ? holdsAll(rest, value.slice(items.length)) : value.length <= items.length),
  setOf: (value, { item }) => value instanceof Set && holdsAll(item, value),
  mapOf: (value, { keys, item }) =>
    value instanceof Map && holdsAll(keys, value.keys()) && holdsAll(item, value.values()),
  union: (value, { options }) => options.some((option) => hasType(option, value)),
  map: (value, { inner, wraps }) =>
    wraps ? isList(value) && value.length === 1 && hasType(inner, value[0]) : hasType(inner, value),
  json: ofInner,
  lazy: ofInner,
  flatMap: ofInner,
  pipe: ofInner,
};

/** Whether a value has the type of a plan's kind, whatever its modifiers. */
export function isOfKind(plan, value) {
  try {
    return TYPES[plan.kind](value, plan);
  } catch {
    // Only `unknown` holds a revoked proxy, or a getter that throws.
    return false;
  }
}

/** `Exclude<unknown, undefined>` is still `unknown`, the one type that holds a symbol. */
const isUnknown = (plan) => isOfKind(plan, Symbol.iterator);

export function hasType(plan, value) {
  const { isNullable, isOptional, isRequired, makeDefault } = traitsOf(plan);
  if (value === undefined && (makeDefault || isRequired)) return isUnknown(plan);
  if (value === undefined && isOptional) return true;
  return (value === null && isNullable) || isOfKind(plan, value);
}
