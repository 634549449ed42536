import { isIndex, type Key, safely } from "./keys.js";
import { quote, shorten } from "./text.js";

/** One key as it reads at the start of a path: `name`, `[2]` or `["x.y"]`. */
export function formatKey(key: Key): string {
  if (typeof key === "number") return `[${key}]`;
  const isShortName = /^[A-Za-z_$][\w$]{0,99}$/.test(key);
  return isShortName ? key : `[${quote(shorten(key, 100))}]`;
}

/** Keys as text that `at` reads back, such as `orders[2].price`. */
export function formatPath(path: readonly Key[]): string {
  let text = "";
  for (const key of path) {
    const step = formatKey(key);
    text += text && step === key ? "." + step : step;
  }
  return text;
}

/** A message after its place, or alone at the root. */
export const located = (path: readonly Key[], message: string): string =>
  path.length ? `${formatPath(path)}: ${message}` : message;

/** The key of a step, from the one form of it that matched. It throws on a bad escape. */
function keyOf([, name, index, doubleQuoted, singleQuoted]: string[]): Key | undefined {
  if (index) return Number(index);
  return doubleQuoted ? (JSON.parse(doubleQuoted) as string) : (name ?? singleQuoted);
}

/** The keys of `a.b[0]["x.y"]` or of a JSON Pointer; undefined if the text is neither. */
export function parsePath(text: string): Key[] | undefined {
  if (text[0] === "/") {
    const escaped = text.slice(1).split("/");
    return escaped.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  }
  //            name, or .name later      [2]        ["x.y"]             ['x.y']
  const step = /(?:^|(?!^)\.)([^.[\]]+)|\[(?:(-?\d+)|("(?:[^"\\]|\\.)*")|'([^']*)')\]/y;
  const keys: Key[] = [];
  while (step.lastIndex < text.length) {
    const key = safely(() => keyOf(step.exec(text) ?? []));
    if (key === undefined) return undefined;
    keys.push(key);
  }
  return keys;
}

/** A path's key as its holder needs it: a pointer cannot tell the index 0 from the key "0". */
export const keyFor = (holder: unknown, key: Key): Key =>
  typeof key === "string" && isIndex(key) && safely(() => Array.isArray(holder))
    ? Number(key)
    : key;

/** Containers that hold a value at the end of a path. */
export const nestAt = (path: readonly Key[], value: unknown): unknown =>
  path.reduceRight(
    (inner, key) =>
      typeof key === "number" ? Object.assign([], { [key]: inner }) : { [key]: inner },
    value,
  );
