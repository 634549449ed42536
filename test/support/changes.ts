// Random changes to a result, made of the parts of another result of the same resolver.
import { put } from "./random.js";

const isPlain = (value) =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/**
 * A deep copy to compare. Like JSON, it does not tell an undefined key from an absent one. With
 * `hasTuples`, the same goes for the last places of a list.
 */
export function snapshot(value, hasTuples) {
  const copy = (item) => snapshot(item, hasTuples);
  if (value instanceof Set) return new Set([...value].map(copy));
  if (value instanceof Map) return new Map([...value].map((pair) => pair.map(copy)));
  if (value instanceof Date) return new Date(value);
  if (Array.isArray(value)) {
    const items = Array.from(value, copy);
    while (hasTuples && items.length && items.at(-1) === undefined) items.pop();
    return items;
  }
  if (!isPlain(value)) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, copy(item)]));
}

const LIST_CHANGES = [
  (list) => list.reverse(),
  (list) => list.shift(),
  (list) => list.pop(),
  (list, donor) => list.push(...donor),
  (list, donor) => list.unshift(...donor),
];

/** The plan that gave a value its form, behind those that only pass it on. */
function coreOf(plan) {
  return plan.inner && !plan.wraps ? coreOf(plan.inner) : plan;
}

/** The plan of what a value holds under a key, where it is certain. */
function memberOf({ fields, parts, items, item, rest, wraps, inner }, key) {
  if (wraps) return inner;
  const named = fields ?? parts?.flatMap((part) => part.fields);
  return named?.find((field) => field.key === key)?.plan ?? items?.[key] ?? item ?? rest;
}

const keysOf = (value) => (value instanceof Map ? [...value.keys()] : Object.keys(value));

function read(holder, key) {
  if (holder instanceof Map) return holder.get(key);
  return Object.hasOwn(holder, key) ? holder[key] : undefined;
}

function assign(holder, key, value) {
  if (holder instanceof Map) holder.set(key, value);
  else if (value === undefined && !Array.isArray(holder)) delete holder[key];
  else if (Object.hasOwn(holder, key)) holder[key] = value;
  else put(holder, key, value);
}

const areAlike = (first, second) =>
  [Array.isArray, isPlain, (value) => value instanceof Set, (value) => value instanceof Map].some(
    (test) => test(first) && test(second),
  );

/** Changes one place of a value, which keeps the plan's type. False if it has no such place. */
export function mutate(random, given, value, donor) {
  const plan = coreOf(given);
  if (!areAlike(value, donor)) return false;
  if (value instanceof Set) {
    if (random.chance(0.5)) value.delete(random.pick([...value]));
    else for (const member of donor) value.add(member);
    return true;
  }
  if (plan.kind === "union") {
    const option = plan.options.find(
      ({ fields }) => fields?.[0]?.key === "tag" && fields[0].plan.members[0] === value.tag,
    );
    return !!option && value.tag === donor.tag && mutate(random, option, value, donor);
  }
  if (plan.kind === "array" && !(value.length && donor.length && random.chance(0.5))) {
    random.pick(LIST_CHANGES)(value, donor);
    return true;
  }
  const keys = keysOf(value).filter((key) => !Array.isArray(value) || key in donor);
  const key = random.pick(Array.isArray(value) ? keys : [...keys, ...keysOf(donor)]);
  if (key === undefined) return false;
  const [member, part] = [memberOf(plan, key), read(donor, key)];
  if (member && random.chance(0.7) && mutate(random, member, read(value, key), part)) return true;
  if (value instanceof Map && !donor.has(key)) value.delete(key);
  else assign(value, key, part);
  return true;
}
