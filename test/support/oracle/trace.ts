// Follows a result and its input down a plan together. Each step gives a list of findings: the
// parts of the result that nothing at their own place accounts for, and what was lost in silence.
import { isDeepStrictEqual, types } from "node:util";
import {
  contentOf,
  entriesOf,
  isList,
  isSame,
  itemsIn,
  locate,
  own,
  readText,
  recordIn,
  routesOf,
} from "./given.js";
import { isDeclaredEmpty, isEmptyDate, isNothing, means } from "./meanings.js";
import { Place } from "./place.js";
import { fieldsOf, isOfKind, othersIn, traitsOf } from "./types.js";

const ANYTHING = { kind: "unknown", modifiers: [] };

/** Of several accounts of one value, the one with the fewest findings. */
const best = (accounts) => accounts.reduce((a, b) => (b.length < a.length ? b : a));

function traceField(field, record, declared, result, place) {
  const routes = routesOf(field);
  const found = locate(field, record, declared, place.dialect);
  // A getter that throws ends the search. Broken text, or a list where an object should be, is
  // reported if no place has a value.
  function isBlocked([head, step]) {
    if (step === undefined) return false;
    const isMisplaced = typeof step === "string" && isList(contentOf(own(record, head)));
    const onTheWay = place.at(head);
    return (
      onTheWay.reports("threw") || (!found && onTheWay.reports(isMisplaced ? "defaulted" : "json"))
    );
  }
  if (routes.some(isBlocked)) return [];
  return trace(field.plan, found?.given, result, place.at(...(found?.path ?? routes[0])));
}

/** Each field's key, with its findings. */
function traceFields(plan, record, result, place) {
  const declared = plan.fields.flatMap(routesOf).map(([head]) => head);
  return fieldsOf(plan).map((field) => ({
    key: field.key,
    findings: traceField(field, record, declared, own(result, field.key), place),
  }));
}

/** Traces the fields of one or several object plans, and the keys that none of them declares. */
function traceRecord(parts, given, result, place) {
  const record = recordIn(given);
  if (!record) return place.expect(false, "a record from no record");
  const rest = parts.find((part) => part.rest)?.rest;
  const isOpen = place.isOpen || parts.some(({ others }) => others === "passthrough");
  const traceOther = ([key, item]) =>
    rest || isOpen
      ? trace(rest ?? ANYTHING, own(record, key), item, place.at(key))
      : place.at(key).expect(false, "an undeclared key");
  const inside = parts.length > 1 ? place.with({ isOpen }) : place;
  const fields = parts.flatMap((part) =>
    traceFields(part, record, result, inside.speaking(traitsOf(part).dialect)),
  );
  // A key that two parts declare may have its value from either.
  const traceDeclared = ({ key }) =>
    best(fields.filter((field) => field.key === key).map(({ findings }) => findings));
  return [...fields.flatMap(traceDeclared), ...othersIn(result, fields).flatMap(traceOther)];
}

/** Pairs results with sources in order. A source may be passed over if an issue drops it. */
function traceInOrder(sources, results, traceOne, place) {
  if (!sources.length) return place.expect(!results.length, "an item from nowhere");
  const [source, ...later] = sources;
  const kept = results.length
    ? [...traceOne(source, results[0]), ...traceInOrder(later, results.slice(1), traceOne, place)]
    : source.place.expect(false, "a lost item");
  if (!kept.length || !source.place.isDropped) return kept;
  return best([kept, traceInOrder(later, results, traceOne, place)]);
}

const sourcesOf = (entries, place) =>
  entries.map(([key, given]) => ({ key, given, place: place.at(key) }));

const BROKEN_LIST = /^\s*(\[|\{(?!.*\}$))/s;
const SEVERAL_NUMBERS = /\d,\s*\d+,\s*\d/;

/** What is left of a result inside lists of one. */
const unwrapped = (result) =>
  isList(result) && result.length === 1 ? unwrapped(result[0]) : result;

/** Whether a value that is no list cannot as well be a list, a broken one, or nothing. */
function isLoneItem(given, results, { dialect }) {
  if (isNothing(given) || given === "null" || isDeclaredEmpty(given, dialect)) return false;
  const isCount = ["number", "bigint"].includes(typeof unwrapped(results));
  if (typeof given !== "string") return !(given === false && isCount);
  return !BROKEN_LIST.test(given) && !(SEVERAL_NUMBERS.test(given) && isCount);
}

function split(text, delimiter) {
  const pieces = text.trim() ? text.split(delimiter) : [];
  return [...pieces.map((piece) => piece.trim()).entries()];
}

/** Traces a list, which may have come as a collection, delimited text or a lone item. */
function traceList({ options }, given, results, traceOne, place) {
  const isDelimited = options?.delimiter && typeof given === "string";
  const items = itemsIn(given) ?? (isDelimited ? split(given, options.delimiter) : undefined);
  if (items) return traceInOrder(sourcesOf(items, place), results, traceOne, place);
  return [
    ...place.expect(isLoneItem(given, results, place), "a doubtful lone item"),
    ...traceInOrder([{ given, place }], results, traceOne, place),
  ];
}

const asItem = (item) => (source, result) => trace(item, source.given, result, source.place);

function traceTuple({ items, rest }, given, result, place) {
  const entries = itemsIn(given);
  if (!entries) return place.expect(false, "a tuple from no list");
  const at = (index) => entries.find(([key]) => +key === index)?.[1];
  const further = entries.filter(([key]) => +key >= items.length);
  // Undefined items at the end may be left off.
  const length = Math.max(result.length - items.length, rest ? further.length : 0);
  const tail = Array.from({ length }, (_, index) => result[items.length + index]);
  return [
    ...items.flatMap((item, index) => trace(item, at(index), result[index], place.at(index))),
    ...traceInOrder(sourcesOf(further, place), tail, asItem(rest), place),
  ];
}

function traceDictionary({ item }, given, result, place) {
  const record = recordIn(given);
  if (!record) return place.expect(false, "a dictionary from no record");
  const traceEntry = (source, [key, value]) => [
    ...source.place.expect(source.key === key, "another key"),
    ...asItem(item)(source, value),
  ];
  return traceInOrder(sourcesOf(entriesOf(record), place), entriesOf(result), traceEntry, place);
}

function traceMap(plan, given, result, place) {
  const { keys, item } = plan;
  // A stand-in for a key would file the value under another's, so only rounding excuses one.
  const traceKey = (key, read, source) =>
    place.expect(
      means(keys, key, read, place.dialect) || source.reports("precision"),
      "another key",
    );
  const traceEntry = (source, [key, value]) => [
    ...traceKey(source.key, key, source.place),
    ...asItem(item)(source, value),
  ];
  const tracePair = (source, pair) => [
    ...traceKey(itemsIn(source.given)?.[0]?.[1], pair[0], source.place.at(0)),
    ...traceTuple({ items: [keys, item] }, source.given, pair, source.place),
  ];
  const record = recordIn(given);
  if (record) {
    return traceInOrder(sourcesOf(entriesOf(record), place), [...result], traceEntry, place);
  }
  return traceList(plan, types.isMap(given) ? [...given] : given, [...result], tracePair, place);
}

const ofInner = ({ inner }, given, result, place) => trace(inner, given, result, place);

const TRACES = {
  unknown: (_, given, result, place) => place.expect(isSame(given, result), "an altered value"),
  object: (plan, given, result, place) => traceRecord([plan], given, result, place),
  intersection: ({ parts }, given, result, place) => traceRecord(parts, given, result, place),
  array: (plan, given, result, place) => traceList(plan, given, result, asItem(plan.item), place),
  setOf: (plan, given, result, place) =>
    traceList(plan, types.isSet(given) ? [...given] : given, [...result], asItem(plan.item), place),
  tuple: traceTuple,
  dictionary: traceDictionary,
  mapOf: traceMap,
  union: ({ options }, given, result, place) =>
    best(options.map((option) => trace(option, given, result, place))),
  json: ({ inner }, given, result, place) =>
    trace(inner, typeof given === "string" ? readText(given) : given, result, place),
  map: ({ inner, wraps }, given, result, place) =>
    trace(inner, given, wraps ? result[0] : result, place),
  lazy: ofInner,
  flatMap: ofInner,
  pipe: ofInner,
};

const traceScalar = (plan, given, result, place) =>
  place.expect(means(plan, given, result, place.dialect), `an invented ${plan.kind}`);

const traceKind = (plan, given, result, place) =>
  isOfKind(plan, result)
    ? (TRACES[plan.kind] ?? traceScalar)(plan, given, result, place)
    : place.expect(false, `a stand-in for ${plan.kind}`);

/** The dialect at a plan. `lenient` carries out of a `map`, to the modifiers on that. */
const dialectOf = (plan) => ({
  ...(plan.kind === "map" && dialectOf(plan.inner)),
  ...traitsOf(plan).dialect,
});

const COLLECTIONS = ["array", "dictionary", "setOf", "mapOf"];

const isEmptyCollection = (plan, result) =>
  COLLECTIONS.includes(plan.kind) &&
  isOfKind(plan, result) &&
  !(result.size ?? Object.keys(result).length);

function isDefault(result, makeDefault) {
  try {
    return isDeepStrictEqual(result, makeDefault());
  } catch {
    // `unknown` passed on something unreadable, which no default holds.
    return false;
  }
}

function trace(plan, given, result, outer) {
  const place = outer.speaking(dialectOf(plan));
  if (place.isExcused) return [];
  const { isNullable, isOptional, makeDefault } = traitsOf(plan);
  const { dialect } = place;
  const isEmpty =
    isNothing(given) || isDeclaredEmpty(given, dialect) || isEmptyDate(given, dialect);
  if (isEmpty && ((result === null && isNullable) || (result === undefined && isOptional)))
    return [];
  if (isDeclaredEmpty(given, dialect) && isEmptyCollection(plan, result)) return [];
  if (makeDefault && isDefault(result, makeDefault)) {
    // A default also takes the place of an undefined that comes from further in.
    if ((isEmpty && isOptional) || !traceKind(plan, given, undefined, place).length) return [];
  }
  return traceKind(plan, given, result, place);
}

/** What in an answer is not accounted for by the input, a declared default or an issue. */
export const untraced = (plan, given, { result, issues }) =>
  trace(plan, given, result, new Place(issues));
