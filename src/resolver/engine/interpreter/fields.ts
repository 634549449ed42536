import { isSingleton } from "../../../base/convert/singleton.js";
import { Fault, isFault } from "../../../base/core/issue.js";
import {
  type Dictionary,
  isIndex,
  type Key,
  lengthOf,
  readItem,
  readKey,
  safely,
  UNREADABLE,
} from "../../../base/core/keys.js";
import { keyFor, parsePath } from "../../../base/core/path.js";
import { hasNamedKeys, isList, isObject } from "../../../base/core/values.js";
import { readContainer } from "../../../base/json/read.js";
import { nodeOf } from "../node/node.js";
import type { Field } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import type { Run } from "../run/run.js";
import { attempt, mend } from "./interpret.js";
import type { LooseKeys } from "./loose-keys.js";

export function createField(key: string, resolver: unknown, peers: readonly Field[] = []): Field {
  const node = nodeOf(resolver, key);
  // Text that reads as a path may also be a key just as it is written.
  const routes = node.from?.flatMap((text) => {
    const path = parsePath(text);
    return path?.length && path[0] !== text ? [[text], path] : [[text]];
  });
  return {
    node,
    key,
    isOrdinary: !(key in Object.prototype),
    plainType: node.plain ? node.kind.plainType : undefined,
    source: node.from?.[0] ?? key,
    routes: routes && routes.length > 1 ? routes : undefined,
    peers,
  };
}

/** Every place that a field looks in, in order. */
export const routesOf = ({ routes, source }: Field): readonly (readonly Key[])[] =>
  routes ?? [[source]];

/** The keys of the input that a field may read. */
export const sourcesOf = (field: Field): string[] => routesOf(field).map((route) => `${route[0]}`);

/** Whether two fields may read the same key of the input. */
export function sharesKeys(fields: readonly Field[]): boolean {
  const sources = fields.flatMap((field) => [...new Set(sourcesOf(field))]);
  return new Set(sources).size < sources.length;
}

/** Whether the input has a field's key with `undefined` in it, which the result then has too. */
export const holdsUndefined = (input: Dictionary, { source, node }: Field): boolean =>
  !node.kind.leavesNoKey &&
  !!safely(() => Object.hasOwn(input, source) && input[source] === undefined);

/** Where a field's value is, as the input spells it. */
export interface Found {
  readonly path: Key[];
  value: unknown;
  /** The container that each key of the path is in. */
  readonly holders: unknown[];
  /** Whether two keys matched loosely. */
  isAmbiguous?: boolean;
  readonly isLoose?: boolean;
  /** A container on the way that came in another form, or as broken JSON: its depth, and what came. */
  detour?: { readonly depth: number; readonly given: unknown; readonly fault?: Fault };
}

/** How JSON text of an object or a list starts. Other text on a path is simply not a container. */
const EMBEDDED =
  /^\s*(```(json)?\s*)?"?(\{\s*\\?["}]|\[\s*(\\?["{[\]]|(-?\d[\d.eE+-]*|true|false|null)\s*[,\]]))/;

/** Steps from the value found so far to what it holds under a key. */
function stepInto(found: Found, step: Key, loose?: LooseKeys, run?: Run): void {
  if (typeof step === "string" && !isIndex(step) && isSingleton(found.value, run?.dialect)) {
    found.holders.push(found.value);
    found.value = readItem(found.value, 0);
    found.path.push(0);
  }
  const given = found.value;
  const isEmbedded = typeof given === "string" && EMBEDDED.test(given);
  const holder = isEmbedded ? readContainer(given, run?.keepingDigits()) : given;
  let key = keyFor(holder, step);
  const isKeyed = hasNamedKeys(holder) && !isFault(holder);
  // PHP writes a list with gaps as an object.
  if (isEmbedded || (isKeyed && typeof key === "number")) {
    found.detour = { depth: found.path.length, given, fault: isFault(holder) ? holder : undefined };
  }
  // A filled list holds data, which absence would hide. An empty one is PHP's empty object.
  if (typeof key === "string" && lengthOf(holder) > 0) {
    found.detour = {
      depth: found.path.length,
      given,
      fault: new Fault("type", "expected object, got array"),
    };
  }
  if (isKeyed) key = `${key}`;
  const isHolder = isKeyed || (typeof key === "number" && key >= 0 && isList(holder));
  found.value = isHolder ? readKey(holder, key) : undefined;

  if (loose && isKeyed && found.value === undefined) {
    const [match, second] = loose.like(holder, `${key}`);
    found.isAmbiguous = second !== undefined;
    if (match !== undefined && !found.isAmbiguous) found.value = readKey(holder, (key = match));
  }
  found.holders.push(holder);
  found.path.push(key);
}

function follow(input: Dictionary, route: readonly Key[], loose?: LooseKeys, run?: Run): Found {
  const found: Found = { path: [], holders: [], value: input, isLoose: !!loose };
  for (const step of route) {
    stepInto(found, step, loose, run);
    if (found.value === UNREADABLE || found.isAmbiguous) break;
  }
  return found;
}

/** True if a path has met a list that a field reads: `errors.message` beside `errors` or `errors[0]`. */
function isListOfPeer(
  { peers }: Field,
  met: Found,
  input: Dictionary,
  loose?: LooseKeys,
  run?: Run,
): boolean {
  const place = met.path.slice(0, met.detour?.depth);
  function readsList(route: readonly Key[]): boolean {
    const { path } = follow(input, route, loose, run);
    return place.every((key, at) => key === path[at]) && typeof path.at(place.length) !== "string";
  }
  return met.detour?.fault?.code === "type" && peers.flatMap(routesOf).some(readsList);
}

/** The first of a field's places that holds a value. An exact match beats a loose one. */
export function findField(field: Field, input: Dictionary, loose?: LooseKeys, run?: Run): Found {
  let broken: Found | undefined;
  for (const matching of loose ? [undefined, loose] : [undefined]) {
    for (const route of routesOf(field)) {
      const found = follow(input, route, matching, run);
      if (found.value !== undefined || found.isAmbiguous) return found;
      if (found.detour?.fault && !isListOfPeer(field, found, input, loose, run)) broken ??= found;
    }
  }
  const path = field.routes && parsePath(field.source);
  return broken ?? { path: path?.length ? path : [field.source], holders: [], value: undefined };
}

export const TWO_KEYS = 'two keys match under keys: "loose"; name the right one with from()';

/** Reports a container on the way that came in another form. `FAIL` if it could not be read. */
function reportDetour({ path, detour }: Found, run: Run): typeof FAIL | undefined {
  if (!detour) return undefined;
  const { depth, given, fault } = detour;
  const mark = run.mark();
  if (fault) run.report(fault.code, fault.message, "defaulted", given);
  else {
    run.convert(
      typeof given === "string" && typeof path[depth] === "string" ? "object" : "array",
      given,
    );
  }
  run.prefixAll(mark, path.slice(0, depth));
  return fault && FAIL;
}

/** Makes the value that was found the one at hand. Of a container on the way, one key is read. */
function moveAlong({ path, holders, value, isAmbiguous }: Found, run: Run): void {
  if (value === undefined && !isAmbiguous) run.taken = undefined;
  for (const [depth, holder] of holders.entries()) {
    if (run.taken && depth && isObject(holder)) run.taken.record = holder;
    run.moveTo(holder, path[depth] as Key, holders.at(depth + 1) ?? value ?? null);
  }
}

/** Finds, reads and mends a field that has several places, or that may match loosely. */
export function readField(field: Field, input: Dictionary, run: Run, loose?: LooseKeys): unknown {
  const found = findField(field, input, loose, run);
  const { path, value, isAmbiguous, isLoose } = found;
  let result: unknown = reportDetour(found, run);
  const mark = run.mark();
  if (isLoose) run.noteConversion(value);
  const { taken } = run;
  moveAlong(found, run);
  result ??= isAmbiguous
    ? run.report("ambiguous", TWO_KEYS, "defaulted")
    : attempt(field.node, value, run);
  run.taken = taken;
  const mended =
    result === FAIL || run.hasIssues(mark) ? mend(field.node, value, result, mark, run) : result;
  run.prefixAll(mark, path);
  return mended;
}

/** Most fields are of a plain type, and a value that has it needs no call to find that out. */
export function isPlainFit({ plainType }: Field, value: unknown): boolean {
  if (typeof value === "string") return plainType === "string";
  if (typeof value === "boolean") return plainType === "boolean";
  return plainType === "number" && Number.isFinite(value);
}

/** What each of a field's routes finds, for those that hold a value. */
export const findEach = (field: Field, input: Dictionary): Found[] =>
  (field.routes ?? [])
    .map((route) => findField({ ...field, routes: [route] }, input))
    .filter(({ value }) => value !== undefined);
