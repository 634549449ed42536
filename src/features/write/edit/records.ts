// Objects, dictionaries and maps: a copy of the input's, with only the changed keys written.
import { isDeclaredEmpty } from "../../../base/convert/empty.js";
import { isNothing } from "../../../base/convert/nothing.js";
import { type Dictionary, type Key, lengthOf, readKey } from "../../../base/core/keys.js";
import { isDictionary, isList, isObject } from "../../../base/core/values.js";
import { readRoot } from "../../../resolver/engine/engine.js";
import { findEach, findField, type Found } from "../../../resolver/engine/interpreter/fields.js";
import { LooseKeys } from "../../../resolver/engine/interpreter/loose-keys.js";
import { fieldsOf } from "../../../resolver/engine/node/node.js";
import type {
  DictionaryKind,
  Field,
  MapKind,
  ObjectKind,
} from "../../../resolver/engine/node/structure.js";
import { FAIL } from "../../../resolver/engine/run/fail.js";
import { call } from "../../../resolver/engine/tiers.js";
import { toRecord } from "../../../resolver/kinds/helpers/containers.js";
import { writeName, writeObject } from "../objects.js";
import { isSame } from "../same.js";
import type { Writer } from "../writer.js";
import { entriesOf } from "./changes.js";
import { AS_IT_CAME, type Session } from "./session.js";

/** Writes, or for undefined removes, the value at the end of a path. False if data is in the way. */
function setAt(
  draft: object,
  [key = "", ...rest]: readonly Key[],
  wire: unknown,
  session: Session,
  writer: Writer,
): boolean {
  const { copies } = session;
  const [next] = rest;
  if (next === undefined) {
    // JSON would write a hole in a list as null, so the last reading must see that too.
    if (wire === undefined && !isList(draft)) Reflect.deleteProperty(draft, key);
    else copies.put(draft, key, wire ?? null);
    return true;
  }
  let isSet = false;
  const changed = copies.within(readKey(draft, key), (content) => {
    const isHolder = isDictionary(content) || (typeof next === "number" && isList(content));
    const isVacant =
      isNothing(content) || lengthOf(content) === 0 || isDeclaredEmpty(content, writer.dialect);
    if (!isHolder && !isVacant) return content;
    const fresh = typeof next === "number" ? [] : {};
    const inner = isHolder ? copies.of(content as object) : fresh;
    isSet = setAt(inner, rest, wire, session, writer);
    return inner;
  });
  if (isSet) copies.put(draft, key, changed);
  return isSet;
}

/** A change to the input, which is made only if the whole object could be written. */
interface Write {
  readonly key: Key;
  readonly path: readonly Key[];
  readonly wire: unknown;
}

/** The writes that take a field out of every place where it could be found again. */
function removals(field: Field, input: Dictionary, found: Found): Write[] {
  return [found, ...findEach(field, input)]
    .filter(({ value }) => value !== undefined)
    .map(({ path }) => ({ key: field.key, path, wire: undefined }));
}

/**
 * The path to write a field at: where it was found, unless an object stands there that another of
 * its paths leads into.
 */
function placeFor({ routes }: Field, { path, value }: Found, wire: unknown): readonly Key[] {
  const enters = (route: readonly Key[]): boolean =>
    route.length > path.length && path.every((key, at) => key === route[at]);
  return (isDictionary(value) && !isObject(wire) && routes?.find(enters)) || path;
}

/** A key that is new was assigned, even if it was given undefined. */
const isAssignedIn = (
  value: object,
  key: string,
  before: ReadonlyMap<unknown, unknown>,
  { changes }: Session,
): boolean => changes.isAssigned(value, key) || (!before.has(key) && Object.hasOwn(value, key));

function fieldWrites(
  kind: ObjectKind,
  readBy: ObjectKind,
  value: object,
  input: Dictionary,
  session: Session,
  writer: Writer,
): Write[] {
  const { changes } = session;
  const before = changes.before(value);
  const gaps = session.origins.of(value, readBy)?.gaps;
  const loose = writer.dialect?.keys && new LooseKeys(input, kind.declared());
  const gone = readBy.fields.filter(
    ({ key }) => !kind.fields.some((own) => own.key === key) && !Object.hasOwn(value, key),
  );
  const find = (field: Field): Found => findField(field, input, loose, writer.newRun());

  const writes = kind.fields.flatMap((field): Write[] => {
    const { key, node } = field;
    const after = readKey(value, key);
    const isAssigned = isAssignedIn(value, key, before, session);
    const isIntact = !isAssigned && changes.isIntact(before.get(key), after);
    if (node.kind.ignoresInput || (isIntact && kind === readBy)) return [];

    const found = find(field);
    const old = found.value;
    // If a changed tag has made the object another option of a union, a field that both options
    // read alike stays as it came.
    const isAlike =
      kind === readBy ||
      (gaps?.standIns.has(before.get(key)) && gaps.isUnread(old)) ||
      readBy.fields.some((own) => own.node === node && own.key === key) ||
      (isIntact && isSame(readRoot(node, old, writer.newRun()), after));
    const place = {
      gaps,
      key,
      node,
      old,
      before: isAlike ? before.get(key) : FAIL,
      after,
      isAssigned,
    };
    const wire = session.revise(place, writer);
    if (wire === AS_IT_CAME) return [];
    return wire === undefined
      ? removals(field, input, found)
      : [{ key, path: placeFor(field, found, wire), wire }];
  });
  return [...gone.flatMap((field) => removals(field, input, find(field))), ...writes];
}

function otherWrites(
  kind: ObjectKind,
  value: object,
  input: Dictionary,
  session: Session,
  writer: Writer,
): Write[] {
  const { fields, others } = kind;
  if (typeof others === "string") return [];
  const { changes, origins } = session;
  const before = changes.before(value) as ReadonlyMap<string, unknown>;
  const isShared = writer.sharing?.value === value;
  return [...new Set([...before.keys(), ...Object.keys(value)])].flatMap((key): Write[] => {
    // In an intersection, a key that another part reads is that part's to write.
    const isOwn =
      !fields.some((field) => field.key === key) &&
      !(
        isShared &&
        origins.find(value, ({ kind }) => fieldsOf(kind)?.some((field) => field.key === key))
      );
    if (!isOwn) return [];
    const after = readKey(value, key);
    const place = {
      gaps: origins.gapsOf(value),
      key,
      node: others,
      old: readKey(input, key),
      before: before.get(key),
      after,
      isAssigned: isAssignedIn(value, key, before, session),
    };
    const isRemoved = after === undefined && place.before !== undefined;
    if (isRemoved) session.noteTakenOut(key, place.before, place.old, writer);
    const wire = isRemoved ? undefined : session.revise(place, writer);
    return wire === AS_IT_CAME ? [] : [{ key, path: [key], wire }];
  });
}

/** `readBy` is the kind that read the object, which is another if the caller has changed its tag. */
export function rewriteObject(
  kind: ObjectKind,
  readBy: ObjectKind,
  value: object,
  given: unknown,
  session: Session,
  writer: Writer,
): unknown {
  return session.copies.within(given, (content) => {
    const input = toRecord(content, writer.newRun(), kind.declared);
    if (input === FAIL) return writeObject(kind, value, writer);
    const flaws = writer.flaws.length;
    // A field may lie inside a key that is passed through, and then has the last word.
    const writes = [
      ...otherWrites(kind, value, input, session, writer),
      ...fieldWrites(kind, readBy, value, input, session, writer),
    ];
    if (writer.flaws.length > flaws) return undefined;

    const draft = session.copies.of(input);
    for (const { key, path, wire } of writes) {
      if (!setAt(draft, path, wire, session, writer)) {
        writer.report(
          "type",
          "its path leads through other data, which writing it would destroy",
          readKey(value, key),
          key,
        );
      }
    }
    return draft;
  });
}

/** A dictionary, or a map that came as an object. */
export function rewriteEntries(
  kind: DictionaryKind | MapKind,
  value: object,
  input: Dictionary,
  session: Session,
  writer: Writer,
): unknown {
  const { changes, copies } = session;
  const [before, after] = [changes.before(value), entriesOf(value)];
  const draft = copies.of(input);
  const flaws = writer.flaws.length;
  const unwritten = new Set(after.keys());

  /** The key of the result that a key of the input gives. */
  function resultKeyOf(key: string): unknown {
    const name = kind.keys ? call(kind.keys, key, writer.newRun()) : key;
    if (!(value instanceof Map)) return name === FAIL ? name : String(name);
    return isObject(name) ? [...before.keys()].find((own) => isSame(own, name)) : name;
  }

  /** A Map keeps a key with nothing in it, which an object in JSON would lose. */
  function put(key: string, name: unknown, wire: unknown): void {
    const isGap = wire === undefined && value instanceof Map && writer.flaws.length === flaws;
    if (isGap) writer.checkGap(kind.item, after.get(name), key);
    copies.put(draft, key, isGap ? null : wire);
  }

  for (const key of Object.keys(input)) {
    const name = resultKeyOf(key);
    if (before.has(name) && !after.has(name)) {
      session.noteTakenOut(key, before.get(name), input[key], writer);
      Reflect.deleteProperty(draft, key);
    }
    if (!unwritten.delete(name)) continue;
    const place = {
      gaps: session.origins.gapsOf(value),
      key,
      node: kind.item,
      old: input[key],
      before: before.has(name) ? before.get(name) : FAIL,
      after: after.get(name),
      isAssigned: changes.isAssigned(value, name),
    };
    const wire = session.revise(place, writer);
    if (wire !== AS_IT_CAME) put(key, name, wire);
  }
  for (const name of unwritten) {
    const key = writeName(kind.keys, name, writer) ?? "";
    put(key, name, writer.writeAt(key, kind.item, after.get(name)));
  }
  return draft;
}
