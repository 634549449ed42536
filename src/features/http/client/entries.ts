// The entries of a query or a form: a record's values as text, in one of three styles.
import type { Issue } from "../../../base/core/issue.js";
import { type Key, readKey } from "../../../base/core/keys.js";
import { isObject, tagOf } from "../../../base/core/values.js";
import { viewOf } from "../../../base/core/view.js";
import { stringifyJSON } from "../../../base/json/stringify.js";
import type { Node } from "../../../resolver/engine/node/structure.js";
import { type PartName, refusal } from "../contract/contract.js";
import { asSent, withDigits } from "../contract/pieces.js";
import { delimiterOf, dialectAt, takesAsOneItem } from "../contract/query.js";
import type { Route } from "../contract/types.js";

export type FormEntry = [name: string, value: string | Blob];

export const isBlob = (value: unknown): value is Blob => /^(Blob|File)$/.test(tagOf(value) ?? "");

/** How one part of a request is written. */
export interface Writing {
  readonly part: PartName;
  readonly style: Route["queryStyle"];
  readonly node: Node | undefined;
  readonly takesFiles?: boolean;
}

/** A value under a key as the text that a lenient resolver reads it back from. */
export function toText(given: unknown, key: string, { style, node }: Writing): string {
  const value = asSent(given);
  if (isObject(value)) return stringifyJSON(given);
  // PHP takes any text but "" and "0" for true.
  if (typeof value === "boolean" && style === "brackets") return `${+value}`;
  const text = viewOf(given)?.digits()?.of(value) ?? String(value);
  const hasComma = typeof value === "number" && node && dialectAt(node, key)?.decimal === ",";
  return hasComma ? text.replace(".", ",") : text;
}

/** What a container holds, each with the digits that it was written with. */
function membersOf(given: unknown): [key: string, member: unknown][] {
  const [holder, digits] = [asSent(given) as object, viewOf(given)?.digits()];
  return Object.keys(holder).map((key) => [
    key,
    withDigits(readKey(holder, key), holder, key, digits),
  ]);
}

const isNull = (given: unknown): boolean => (asSent(given) ?? null) === null;
const isSingle = (given: unknown): boolean => isBlob(asSent(given)) || !isObject(asSent(given));

const holdsFile = (given: unknown): boolean =>
  isBlob(asSent(given)) ||
  (!isSingle(given) && membersOf(given).some(([, item]) => holdsFile(item)));

/** A list's items with its delimiter, or the style's comma, between them; undefined if they would not be parted there again. */
export function joined(given: unknown, key: string, writing: Writing): string | undefined {
  const { node, style } = writing;
  const mark = (node && delimiterOf(node, key)) ?? (style === "comma" ? "," : undefined);
  if (!mark || !Array.isArray(asSent(given))) return undefined;
  const items = membersOf(given).map(([, item]) => item);
  const texts = items.map((item) => toText(item, key, writing));
  const isPlain = (text: string): boolean => !!text && !text.includes(mark) && text === text.trim();
  const canJoin =
    items.every((item) => !isNull(item) && !isObject(asSent(item))) && texts.every(isPlain);
  return canJoin ? texts.join(mark) : undefined;
}

/** The entries for a record. What they cannot hold is added to `issues`. */
export function toEntries(record: unknown, writing: Writing, issues: Issue[]): FormEntry[] {
  const { part, style = "repeat", node, takesFiles } = writing;
  const entries: FormEntry[] = [];
  const refuse = (path: readonly Key[], message: string): void =>
    void issues.push(refusal("ambiguous", message, part, ...path));

  function add(name: string, given: unknown, path: readonly Key[]): void {
    const value = asSent(given);
    if (isBlob(value) && takesFiles) entries.push([name, value]);
    else if (!holdsFile(given)) entries.push([name, toText(given, `${path[0]}`, writing)]);
    else {
      refuse(
        path,
        `a file needs ${takesFiles ? 'queryStyle: "brackets" here' : 'bodyFormat: "multipart"'}`,
      );
    }
  }

  /** A query leaves null out. A form sends it as "", which is how a field is cleared. */
  function addNull(name: string): void {
    if (part === "body") entries.push([name, ""]);
  }

  function addInBrackets(name: string, given: unknown, path: readonly Key[]): void {
    const value = asSent(given);
    if (value === undefined) return;
    if (value === null) return addNull(name);
    if (isSingle(given)) return add(name, given, path);
    const members = membersOf(given);
    const stem = name.replace(/\[\]$/, "");
    const isList = Array.isArray(value);
    if (!members.length) return isList ? add(stem, "", path) : addNull(stem);
    const isFlatList = isList && members.every(([, item]) => isSingle(item));
    for (const [key, member] of members) {
      // An item keeps its place, even if it is null.
      const held = isList && isNull(member) ? "" : member;
      if (/^$|[[\]]/.test(key)) {
        refuse([...path, key], "brackets cannot hold a key that is empty or has one");
      } else addInBrackets(`${stem}[${isFlatList ? "" : key}]`, held, [...path, key]);
    }
  }

  /** A list repeats its key where that reads back as the same list, and is else JSON text. */
  function addRepeated(name: string, given: unknown): void {
    const items = Array.isArray(asSent(given)) ? membersOf(given).map(([, item]) => item) : [];
    const first = items.length ? toText(items[0], name, writing) : "";
    const isOneItem =
      isBlob(asSent(items[0])) ||
      (/^[^\s[{"]/.test(first) && (!node || takesAsOneItem(node, name, first)));
    const canRepeat = !items.some(isNull) && (items.length > 1 || isOneItem);
    for (const item of canRepeat ? items : [given]) add(name, item, [name]);
  }

  for (const [name, given] of membersOf(record)) {
    const value = asSent(given);
    const text = joined(given, name, writing);
    const hasFiles = Array.isArray(value) && value.some(isBlob);
    if (value === undefined) continue;
    if (text !== undefined) entries.push([name, text]);
    else if (value === null) addNull(name);
    else if (style === "brackets") addInBrackets(name, given, [name]);
    else if (style === "comma" && Array.isArray(value) && !hasFiles) {
      refuse(
        [name],
        "commas can part only single values, with no comma in them or space around them",
      );
    } else addRepeated(name, given);
  }
  return entries;
}
