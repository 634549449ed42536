// A shortcut for a list that came in another form. It takes only what `array` reads with no issue.
import type { Dialect } from "../../../base/convert/dialect.js";
import { isDeclaredEmpty } from "../../../base/convert/empty.js";
import { indexKeys, mayBeSeveral, split } from "../../../base/convert/list.js";
import { isNothing } from "../../../base/convert/nothing.js";
import { indexIn, readItem, readKey } from "../../../base/core/keys.js";
import { isDictionary } from "../../../base/core/values.js";
import { mayBeContainer } from "../../../base/json/read.js";
import { fieldsOf, isPrimitive } from "../node/node.js";
import type { ArrayKind, Node } from "../node/structure.js";

/** A list that came in another form. */
interface Items {
  readonly values: readonly unknown[];
  /** Their keys in the input, unless those are their positions. A lone item has none. */
  readonly keys?: readonly string[];
}

/** A test that a value which holds no JSON text is an item of one, whatever else is wrong with it. */
function loneTest(item: Node): (value: unknown) => boolean {
  const { kind, mayLackBlank, recursive, dialect, checks } = item;
  if (mayLackBlank || recursive || dialect) return () => false;
  if (isPrimitive(kind)) {
    // Text that fails a constraint may yet be taken for several items.
    const mayBeList = (value: unknown): boolean => typeof value === "string" && mayBeSeveral(value);
    return (value) =>
      kind.fits(value) && value !== false && !isNothing(value) && !(checks && mayBeList(value));
  }
  const fields = fieldsOf(kind) ?? [];
  return (value) =>
    isDictionary(value) &&
    fields.some(({ source, routes }) => !routes && readKey(value, source) !== undefined);
}

/** A function that gives the items of a value that is no list, where they are certain. */
export function itemFinder(
  { item, delimiter }: ArrayKind,
  dialect: Dialect | undefined,
): (value: unknown) => Items | undefined {
  const isLone = loneTest(item);
  return (value) => {
    if (isDeclaredEmpty(value, dialect)) return undefined;
    if (typeof value === "string" && (value === "null" || mayBeContainer(value))) return undefined;
    if (typeof value === "string" && delimiter) return { values: split(value, delimiter) };
    const keys = dialect && indexKeys(value);
    if (keys && dialect.order) return undefined;
    if (keys) {
      return { values: keys.map((key) => readItem(value as unknown[], indexIn(key))), keys };
    }
    return dialect && isLone(value) ? { values: [value], keys: [] } : undefined;
  };
}
