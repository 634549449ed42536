import { safely } from "../../core/keys.js";
import type { Field } from "../../interpreter/fields.js";
import type { Node } from "../../node/node.js";
import { type Literal, looseForm } from "../enum.js";
import type { ObjectKind } from "../object-kind.js";

/** The literal field that tells a union's objects apart. */
export interface Tag {
  readonly field: Field;
  /** The options for each value, and for each value's loose form. */
  readonly exact: Map<unknown, Node[]>;
  readonly loose: Map<unknown, Node[]>;
  /** Whether some options are not objects, such as `null()`. */
  readonly hasOthers: boolean;
}

/** The objects that an option reads its input with; undefined if it may read it otherwise. */
function objectsOf(node: Node, depth = 0): ObjectKind[] | undefined {
  const { kind } = node;
  if (node.dialect?.keys || depth > 8) return undefined;
  if (kind.name === "object") return [kind as ObjectKind];
  const inner = kind.name !== "json" && safely(() => kind.inner?.());
  if (inner) return objectsOf(inner, depth + 1);
  if (kind.name !== "union") return undefined;
  const lists = kind.children?.map((child) => objectsOf(child.node, depth + 1));
  return lists?.every(Boolean) ? (lists.flat() as ObjectKind[]) : undefined;
}

/** The values that a field is confined to, if it must be there. */
function valuesOf({ node, routes }: Field): readonly Literal[] | undefined {
  const details = node.kind.details as { value: Literal; values: Literal[]; open: boolean };
  if (routes || node.optional || node.nullable) return undefined;
  if (node.kind.name === "literal") {
    return details.value === undefined ? undefined : [details.value];
  }
  return node.kind.name === "enum" && !details.open ? details.values : undefined;
}

function index(table: Map<unknown, Node[]>, key: unknown, option: Node): void {
  const options = table.get(key) ?? [];
  table.set(key, options.includes(option) ? options : [...options, option]);
}

/** The shared literal field that splits the options most finely, if there is one. */
export function findTag(options: readonly Node[]): Tag | undefined {
  // An option with a `test` takes primitives only, so it never competes for an object.
  const tagged = options.filter((option) => !option.kind.test);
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
