import { isSingleton } from "../../../base/convert/singleton.js";
import { READ_THREW } from "../../../base/core/issue.js";
import { type Dictionary, readItem, readKey, safely, UNREADABLE } from "../../../base/core/keys.js";
import { nameOf } from "../../../base/core/values.js";
import { findField, type Found, TWO_KEYS } from "../../engine/interpreter/fields.js";
import { LooseKeys } from "../../engine/interpreter/loose-keys.js";
import { delegatesOf, has, isPrimitive } from "../../engine/node/node.js";
import type { Field, Literal, Node, ObjectKind, Tag } from "../../engine/node/structure.js";
import { FAIL } from "../../engine/run/fail.js";
import type { Run } from "../../engine/run/run.js";
import { listMembers, looseForm, readingsOf } from "../enum.js";

// Ends the search in a recursion that reads nothing.
const MAX_LAYERS = 8;

/** The objects that an option reads its input with; undefined if it may read it otherwise. */
function objectsOf({ kind, dialect }: Node, depth = 0): ObjectKind[] | undefined {
  const takesAnyTag = has(kind, "open") && kind.open;
  if (dialect?.keys || kind.decodes || takesAnyTag || depth > MAX_LAYERS) return undefined;
  if (has(kind, "fields")) return [kind];
  const lists = safely(() => delegatesOf(kind))?.map((node) => objectsOf(node, depth + 1));
  return lists?.every((list) => list !== undefined) ? lists.flat() : undefined;
}

/** The values that a field is confined to, if it must be there. */
function valuesOf({
  node: { kind, optional, nullable },
  routes,
}: Field): readonly Literal[] | undefined {
  if (routes || optional || nullable || !has(kind, "members") || kind.isOpen) return undefined;
  return kind.name === "literal" && kind.members[0] === undefined ? undefined : kind.members;
}

function index(table: Map<unknown, Node[]>, key: unknown, option: Node): void {
  const options = table.get(key) ?? [];
  table.set(key, options.includes(option) ? options : [...options, option]);
}

/** The shared literal field of this key, or else the one that splits the options most finely. */
export function findTag(options: readonly Node[], key?: string): Tag | undefined {
  // An option that takes primitives only never competes for an object.
  const tagged = options.filter((option) => !isPrimitive(option.kind));
  const objects = tagged.map((option) => objectsOf(option));
  if (!objects.every(Boolean)) return undefined;

  let best: Tag | undefined;
  let bestGroups = key === undefined ? 1 : 0;
  for (const field of objects.at(0)?.at(0)?.fields ?? []) {
    if (key !== undefined && field.key !== key) continue;
    const tag: Tag = {
      field,
      exact: new Map(),
      loose: new Map(),
      hasOthers: tagged.length < options.length,
    };
    const isShared = tagged.every((option, position) =>
      objects[position]?.every((object) => {
        const own = object.fields.find(({ source }) => source === field.source);
        const values = own && (key ?? own.key) === own.key ? valuesOf(own) : undefined;
        for (const value of values ?? []) {
          index(tag.exact, value, option);
          if (value !== null) index(tag.loose, looseForm(value), option);
        }
        return values;
      }),
    );
    const groups = new Set(
      [...tag.exact.values()].map((group) => group.map((option) => options.indexOf(option)).join()),
    ).size;
    if (isShared && groups > bestGroups) [best, bestGroups] = [tag, groups];
  }
  return best;
}

/** Finds an input's tag, loosely if the dialect allows. */
export const tagIn = ({ field }: Tag, input: Dictionary, run: Run): Found =>
  findField(field, input, run.dialect?.keys && new LooseKeys(input, new Set()));

/** The options whose tag a value is, spells loosely, or would be read as by the tag's kind. */
export function optionsFor({ exact, loose }: Tag, value: unknown, run: Run): Node[] | undefined {
  const spelt = exact.get(value) ?? loose.get(looseForm(value));
  if (spelt) return spelt;
  const read = readingsOf(value, run.dialect).flatMap((reading) => exact.get(reading) ?? []);
  return read.length ? [...new Set(read)] : undefined;
}

/** The options that an input's tag names, or `FAIL` with one issue at the tag. */
export function lookUp(tag: Tag, input: Dictionary, run: Run): Node[] | typeof FAIL {
  const direct = tag.exact.get(readKey(input, tag.field.source));
  if (direct) return direct;
  const { path, value, isAmbiguous } = tagIn(tag, input, run);
  const given = isSingleton(value, run.dialect) ? readItem(value, 0) : value;
  const options = optionsFor(tag, given, run);
  if (options) return options;
  const mark = run.mark();
  if (isAmbiguous) run.report("ambiguous", TWO_KEYS, "defaulted");
  else if (value === UNREADABLE) run.report("threw", READ_THREW, "defaulted");
  else {
    run.refuse(listMembers([...tag.exact.keys()]), value, {
      code: "type",
      got: `an unknown tag (${nameOf(value)})`,
    });
  }
  run.prefixAll(mark, path);
  return FAIL;
}
