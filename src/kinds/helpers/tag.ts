import { safely } from "../../core/keys.js";
import { delegatesOf, has, isPrimitive } from "../../node/node.js";
import type { Field, Literal, Node, ObjectKind, Tag } from "../../node/structure.js";
import { looseForm } from "../enum.js";

// Ends the search in a recursion that reads nothing.
const MAX_LAYERS = 8;

/** The objects that an option reads its input with; undefined if it may read it otherwise. */
function objectsOf({ kind, dialect }: Node, depth = 0): ObjectKind[] | undefined {
  if (dialect?.keys || kind.decodes || depth > MAX_LAYERS) return undefined;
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

/** The shared literal field that splits the options most finely, if there is one. */
export function findTag(options: readonly Node[]): Tag | undefined {
  // An option that takes primitives only never competes for an object.
  const tagged = options.filter((option) => !isPrimitive(option.kind));
  const objects = tagged.map((option) => objectsOf(option));
  if (!objects.every(Boolean)) return undefined;

  let best: Tag | undefined;
  let bestGroups = 1;
  for (const field of objects[0]?.[0]?.fields ?? []) {
    const tag: Tag = {
      field,
      exact: new Map(),
      loose: new Map(),
      hasOthers: tagged.length < options.length,
    };
    const isShared = tagged.every((option, position) =>
      objects[position]?.every((object) => {
        const own = object.fields.find(({ source }) => source === field.source);
        const values = own && valuesOf(own);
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
