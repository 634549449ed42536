import { isSingleton } from "../../base/convert/singleton.js";
import { type Key, keysOf, looseKey, readItem, readKey } from "../../base/core/keys.js";
import { once } from "../../base/core/once.js";
import { keyFor } from "../../base/core/path.js";
import { isDictionary, isList } from "../../base/core/values.js";
import type { ObjectKind } from "../../resolver/engine/node/structure.js";
import type { Mark } from "../../resolver/engine/run/log.js";
import type { Run } from "../../resolver/engine/run/run.js";
import { contentOf } from "../../resolver/kinds/helpers/containers.js";
import { reconcileFields } from "./shared-keys.js";

/** The keys that the fields' paths take at one place. `whole` ones are read with all that they hold. */
interface Routes {
  readonly whole: Set<string>;
  readonly entered: Map<string, Routes>;
  /** The keys of both sorts as the fields spell them. */
  readonly names: Set<string>;
}

const newRoutes = (): Routes => ({ whole: new Set(), entered: new Map(), names: new Set() });

function routesOf(kind: ObjectKind, spell: (key: string) => string): Routes {
  const root = newRoutes();
  for (const route of kind.fields.flatMap(({ routes, source }) => routes ?? [[source]])) {
    let place = root;
    for (const step of route.slice(0, -1)) {
      const key = spell(`${step}`);
      place.names.add(`${step}`);
      const next = place.entered.get(key) ?? newRoutes();
      place.entered.set(key, next);
      place = next;
    }
    place.names.add(`${route.at(-1)}`);
    place.whole.add(spell(`${route.at(-1)}`));
  }
  return root;
}

const exactRoutes = /* @__PURE__ */ once((kind: ObjectKind) => routesOf(kind, String));
const looseRoutes = /* @__PURE__ */ once((kind: ObjectKind) => routesOf(kind, looseKey));

/** Whether a key matches only loosely, and loses to one that is spelt exactly. */
function isOutranked(holder: object, key: string, { names }: Routes): boolean {
  if (names.has(key)) return false;
  const form = looseKey(key);
  return [...names].every((name) => looseKey(name) !== form || readKey(holder, name) !== undefined);
}

const passesOn = ({ others, isOther }: ObjectKind, key: string): boolean =>
  typeof others === "object" && !!others.kind.takesAll && isOther(key);

/** With `owner`, the object's own rule has dealt with the keys that no field names. */
function noteUnread(
  holder: object,
  routes: Routes,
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
    if (routes.whole.has(spelt) && !(dialect?.keys && isOutranked(holder, key, routes))) continue;
    const value = readKey(holder, key);
    const inner = routes.entered.get(spelt);
    if (owner && (!inner || passesOn(owner, key))) continue;
    if (inner) noteWithin(contentOf(value), inner, [...path, keyFor(holder, key)], run);
    else if (isKeyed && value !== undefined && !siblings?.reads(holder, key)) {
      run.note("unknown_key", value, [...path, key]);
    }
  }
}

function noteWithin(value: unknown, routes: Routes, path: readonly Key[], run: Run): void {
  const isBoxed =
    isSingleton(value, run.dialect) && !routes.entered.has("0") && !routes.whole.has("0");
  if (isBoxed) noteWithin(readItem(value, 0), routes, [...path, 0], run);
  else if (isDictionary(value) || isList(value)) noteUnread(value, routes, path, run);
}

/** Notes the keys of an object that no field reads, also inside the keys that a path only enters. */
export function noteDropped(kind: ObjectKind, input: object, run: Run, start?: Mark): void {
  if (start) reconcileFields(kind, input, run, start);
  const routes = run.dialect?.keys ? looseRoutes(kind) : exactRoutes(kind);
  if (kind.others === "strip") noteUnread(input, routes, [], run);
  else if (routes.entered.size) noteUnread(input, routes, [], run, kind);
}
