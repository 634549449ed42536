import { READ_THREW } from "../../base/core/issue.js";
import { type Dictionary, keysOf, looseKey, readKey, writeKey } from "../../base/core/keys.js";
import { isList, isObject } from "../../base/core/values.js";
import {
  holdsUndefined,
  isPlainFit,
  readField,
  routesOf,
  sourcesOf,
} from "../engine/interpreter/fields.js";
import { visit } from "../engine/interpreter/interpret.js";
import { LooseKeys } from "../engine/interpreter/loose-keys.js";
import { hasTypeOf } from "../engine/node/node.js";
import { standIn } from "../engine/node/stand-in.js";
import type { Field, Node, ObjectKind, Others } from "../engine/node/structure.js";
import { FAIL, isFail } from "../engine/run/fail.js";
import type { Run } from "../engine/run/run.js";
import { close, open, toRecord } from "./helpers/containers.js";

/** The keys that fields only pass through, on the way to something inside. */
function enteredKeys(fields: readonly Field[]): string[] {
  const routes = fields.flatMap(routesOf);
  const used = [
    ...fields.map(({ key }) => key),
    ...routes.filter((route) => route.length === 1).flat(),
  ];
  return routes.map(([head]) => `${head}`).filter((head) => !used.includes(head));
}

export function objectKind(fields: readonly Field[], others: Others): ObjectKind {
  let sources: Set<string> | undefined;
  let targets: Set<string> | undefined;
  const declared = (): Set<string> => (sources ??= new Set(fields.flatMap(sourcesOf)));
  const isField = (key: string): boolean =>
    (targets ??= new Set(fields.map((field) => field.key))).has(key);

  const passesOn = typeof others === "object" && others.kind.takesAll;
  // A path such as "at.city" takes only a part of `at`, so `passthrough` keeps that key too.
  const entered = passesOn ? enteredKeys(fields) : [];

  function isOther(key: string, loose?: { readonly used: ReadonlySet<string> }): boolean {
    if (loose?.used.has(key)) return entered.some((head) => looseKey(head) === looseKey(key));
    return !declared().has(key) || entered.includes(key);
  }

  function readOthers(input: Dictionary, result: Dictionary, run: Run, loose?: LooseKeys): boolean {
    const keys = keysOf(input);
    if (!keys) run.report("threw", READ_THREW, "dropped");
    const { siblings } = run.context;
    let isWhole = true;
    for (const key of keys ?? []) {
      if (!isOther(key, loose)) continue;
      const given = readKey(input, key);
      const value = siblings && passesOn ? siblings.leave(input, key, given) : given;
      if (value === FAIL) continue;
      if (typeof others === "object" && !isField(key) && !siblings?.renames(input, key)) {
        const item = visit(others, value, input, key, run);
        if (passesOn && fields.length) run.taken?.passOn(key);
        isWhole &&= item !== FAIL;
        writeKey(result, key, item);
        run.put(result, key, item);
      } else if (!siblings?.reads(input, key)) {
        const message =
          others === "strict" ? "unknown key" : "unknown key with the name of a field";
        run.discard(key, "unknown_key", message, value);
      }
    }
    return isWhole;
  }

  function read(value: unknown, run: Run, node: Node): unknown {
    const input = toRecord(value, run, declared);
    if (isFail(input) || !open(node, input, run)) return FAIL;
    const loose = run.dialect?.keys && new LooseKeys(input, declared());
    const { observer } = run.context;
    const start = observer && run.mark();
    if (run.taken && (fields.length || typeof others === "string")) run.taken.record = input;
    const result: Dictionary = {};
    let isWhole = true;
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index] as Field;
      let item: unknown;
      if (loose || field.routes) item = readField(field, input, run, loose);
      else {
        item = readKey(input, field.source);
        if (
          run.context.digits ||
          run.taken ||
          observer?.needs === "everything" ||
          !isPlainFit(field, item)
        ) {
          item = visit(field.node, item, input, field.source, run);
        }
      }
      if (isFail(item)) isWhole = false;
      else if (item !== undefined || holdsUndefined(input, field)) {
        if (field.isOrdinary) result[field.key] = item;
        else writeKey(result, field.key, item);
        run.put(result, field.key, item);
      }
    }
    if (others !== "strip") isWhole = readOthers(input, result, run, loose) && isWhole;
    observer?.sawObject?.(node.kind, input, run, start);
    close(node, run);
    return isWhole ? result : FAIL;
  }

  function blank(): unknown {
    const result = {};
    for (const { key, node } of fields) {
      const item = standIn(node);
      if (item === FAIL) return FAIL;
      if (item !== undefined) writeKey(result, key, item);
    }
    return result;
  }

  return {
    name: "object",
    expected: "object",
    fields,
    others,
    declared,
    isOther,
    readOthers,
    alwaysDefined: true,
    children: typeof others === "object" ? [...fields, { node: others, key: "*" }] : fields,
    read,
    blank,
    holds: (value) =>
      isObject(value) &&
      !isList(value) &&
      fields.every(({ key, node }) => hasTypeOf(node, readKey(value, key))) &&
      (typeof others === "string" ||
        Object.keys(value).every((key) => isField(key) || hasTypeOf(others, readKey(value, key)))),
  };
}
