import { type Dictionary, type Key, keysOf, readKey, safely, UNREADABLE } from "../core/keys.js";
import { keyFor, parsePath } from "../core/path.js";
import { hasNamedKeys, isList } from "../core/values.js";
import { nodeOf } from "../node/node.js";
import { standIn } from "../node/stand-in.js";
import type { Field } from "../node/structure.js";
import { FAIL } from "../run/fail.js";
import type { Run } from "../run/run.js";
import { attempt } from "./interpret.js";

export function createField(key: string, resolver: unknown): Field {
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
    routes: routes?.[1] && routes,
  };
}

/** The keys of the input that a field may read. */
export const sourcesOf = ({ source, routes }: Field): string[] =>
  routes?.map((route) => `${route[0]}`) ?? [source];

/** Whether the input has a field's key with `undefined` in it, which the result then has too. */
export const holdsUndefined = (input: Dictionary, { source, node }: Field): boolean =>
  !node.kind.leavesNoKey &&
  !!safely(() => Object.hasOwn(input, source) && input[source] === undefined);

const looseKey = (key: string): string => key.toLowerCase().replace(/[-_ ]/g, "");

/** The keys of one input by their loose form, for `keys: "loose"`. */
export class LooseKeys {
  /** The keys that were matched, which are then not unknown. */
  readonly used = new Set<string>();
  private readonly indexes = new Map<object, Map<string, string[]>>();
  private readonly root: object;
  private readonly declared: ReadonlySet<string>;

  constructor(root: object, declared: ReadonlySet<string>) {
    this.root = root;
    this.declared = declared;
  }

  /** The keys of a dictionary that differ from `key` in form only, and no other field names. */
  like(holder: object, key: string): string[] {
    let index = this.indexes.get(holder);
    if (!index) {
      this.indexes.set(holder, (index = new Map<string, string[]>()));
      for (const own of keysOf(holder) ?? []) {
        if (holder === this.root && this.declared.has(own)) continue;
        const form = looseKey(own);
        if (!index.get(form)?.push(own)) index.set(form, [own]);
      }
    }
    const keys = index.get(looseKey(key)) ?? [];
    if (holder === this.root) for (const match of keys) this.used.add(match);
    return keys;
  }
}

/** Where a field's value is, as the input spells it. */
export interface Found {
  readonly path: Key[];
  readonly value: unknown;
  /** Whether two keys matched loosely. */
  readonly isAmbiguous?: boolean;
  readonly isLoose?: boolean;
}

function follow(input: Dictionary, route: readonly Key[], loose?: LooseKeys): Found {
  const path: Key[] = [];
  let value: unknown = input;
  for (const step of route) {
    const holder = value;
    let key = keyFor(holder, step);
    const isHolder = typeof key === "number" ? key >= 0 && isList(holder) : hasNamedKeys(holder);
    value = isHolder ? readKey(holder as object, key) : undefined;
    if (loose && isHolder && value === undefined && typeof key === "string") {
      const [match, second] = loose.like(holder as object, key);
      if (second !== undefined) return { path: [...path, key], value, isAmbiguous: true };
      if (match !== undefined) value = readKey(holder as object, (key = match));
    }
    path.push(key);
    if (value === UNREADABLE) break;
  }
  return { path, value, isLoose: !!loose };
}

/** The first of a field's places that holds a value. An exact match beats a loose one. */
export function findField(field: Field, input: Dictionary, loose?: LooseKeys): Found {
  const routes = field.routes ?? [[field.source]];
  for (const matching of loose ? [undefined, loose] : [undefined]) {
    for (const route of routes) {
      const found = follow(input, route, matching);
      if (found.value !== undefined || found.isAmbiguous) return found;
    }
  }
  const path = field.routes && parsePath(field.source);
  return { path: path?.length ? path : [field.source], value: undefined };
}

export const TWO_KEYS = 'two keys match under keys: "loose"; name the right one with from()';

/** Finds, reads and mends a field that has several places, or that may match loosely. */
export function readField(field: Field, input: Dictionary, run: Run, loose?: LooseKeys): unknown {
  const { path, value, isAmbiguous, isLoose } = findField(field, input, loose);
  const mark = run.mark();
  if (isLoose) run.noteConversion();
  const result = isAmbiguous
    ? run.report("ambiguous", TWO_KEYS, "defaulted")
    : attempt(field.node, value, run);
  const mended = result === FAIL ? standIn(field.node, run) : result;
  run.prefixAll(mark, path);
  return mended;
}
