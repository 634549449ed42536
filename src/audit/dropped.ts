import { isSingleton } from "../convert/singleton.js";
import { type Key, keysOf, looseKey, readItem, readKey } from "../core/keys.js";
import { once } from "../core/once.js";
import { keyFor } from "../core/path.js";
import { isDictionary, isList } from "../core/values.js";
import { contentOf } from "../kinds/helpers/containers.js";
import type { ObjectKind } from "../node/structure.js";
import type { Mark } from "../run/log.js";
import type { Run } from "../run/run.js";
import { reconcileFields } from "./shared-keys.js";

/** The keys that the fields' paths take at one place. `whole` ones are read with all that they hold. */
interface Taken {
  readonly whole: Set<string>;
  readonly entered: Map<string, Taken>;
  /** The keys of both sorts as the fields spell them. */
  readonly names: Set<string>;
}

const newTaken = (): Taken => ({ whole: new Set(), entered: new Map(), names: new Set() });

function takenBy(kind: ObjectKind, spell: (key: string) => string): Taken {
  const root = newTaken();
  for (const route of kind.fields.flatMap(({ routes, source }) => routes ?? [[source]])) {
    let place = root;
    for (const step of route.slice(0, -1)) {
      const key = spell(`${step}`);
      place.names.add(`${step}`);
      const next = place.entered.get(key) ?? newTaken();
      place.entered.set(key, next);
      place = next;
    }
    place.names.add(`${route.at(-1)}`);
    place.whole.add(spell(`${route.at(-1)}`));
  }
  return root;
}

const exactlyTaken = /* @__PURE__ */ once((kind: ObjectKind) => takenBy(kind, String));
const looselyTaken = /* @__PURE__ */ once((kind: ObjectKind) => takenBy(kind, looseKey));

/** Whether a key matches only loosely, and loses to one that is spelt exactly. */
function isOutranked(holder: object, key: string, { names }: Taken): boolean {
  if (names.has(key)) return false;
  const form = looseKey(key);
  return [...names].every((name) => looseKey(name) !== form || readKey(holder, name) !== undefined);
}

const passesOn = ({ others, isOther }: ObjectKind, key: string): boolean =>
  typeof others === "object" && !!others.kind.takesAll && isOther(key);

/** With `owner`, the object's own rule has dealt with the keys that no field names. */
function noteUntaken(
  holder: object,
  taken: Taken,
  path: readonly Key[],
  run: Run,
  owner?: ObjectKind,
): void {
  const {
    dialect,
    context: { siblings },
  } = run;
  if (siblings?.keepsAll(holder)) return;
  const isKeyed = !isList(holder);
  for (const key of keysOf(holder) ?? []) {
    const spelt = dialect?.keys ? looseKey(key) : key;
    if (taken.whole.has(spelt) && !(dialect?.keys && isOutranked(holder, key, taken))) continue;
    const value = readKey(holder, key);
    const inner = taken.entered.get(spelt);
    if (owner && (!inner || passesOn(owner, key))) continue;
    if (inner) noteWithin(contentOf(value), inner, [...path, keyFor(holder, key)], run);
    else if (isKeyed && value !== undefined && !siblings?.reads(holder, key)) {
      run.note("unknown_key", value, [...path, key]);
    }
  }
}

function noteWithin(value: unknown, taken: Taken, path: readonly Key[], run: Run): void {
  const isBoxed =
    isSingleton(value, run.dialect) && !taken.entered.has("0") && !taken.whole.has("0");
  if (isBoxed) noteWithin(readItem(value, 0), taken, [...path, 0], run);
  else if (isDictionary(value) || isList(value)) noteUntaken(value, taken, path, run);
}

/** Notes the keys of an object that no field reads, also inside the keys that a path only enters. */
export function noteDropped(kind: ObjectKind, input: object, run: Run, start?: Mark): void {
  if (start) reconcileFields(kind, input, run, start);
  const taken = run.dialect?.keys ? looselyTaken(kind) : exactlyTaken(kind);
  if (kind.others === "strip") noteUntaken(input, taken, [], run);
  else if (taken.entered.size) noteUntaken(input, taken, [], run, kind);
}
