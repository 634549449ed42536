// Walks any JSON file with the wrapper, and prints its paths and their types.
import { readFileSync } from "node:fs";
import { SafeAny, Type } from "safeany";

const MAX_PATHS = 500;
const MAX_DEPTH = 32;

/** Keys and file names are the user's text, and must not drive the terminal. */
const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

const step = (path: string, key: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(key)
    ? `${path}${path && "."}${key}`
    : `${path}[${JSON.stringify(key.slice(0, 60))}]`;

function outline(root: SafeAny): string[] {
  const types = new Map<string, Set<string>>();
  let isCut = false;

  function walk(given: SafeAny, path: string, depth: number): void {
    if (depth > MAX_DEPTH || (types.size >= MAX_PATHS && !types.has(path))) {
      isCut = true;
      return;
    }
    const inner = /^\s*[[{"]/.test(given.type === Type.string ? given.stringValue() : "")
      ? given.parsed()
      : given;
    const isEmbedded =
      given.type === Type.string && (inner.type === Type.array || inner.type === Type.dictionary);
    const name = isEmbedded
      ? `${inner.type} in a string`
      : typeof given.native() === "bigint"
        ? "big integer"
        : given.type;
    types.set(path, (types.get(path) ?? new Set<string>()).add(name));
    for (const item of inner) walk(item, `${path}[]`, depth + 1);
    for (const [key, item] of inner.entries()) walk(item, step(path, key), depth + 1);
  }

  walk(root, "", 0);
  const rows = [...types].map(
    ([path, names]) => [printable(path || "(root)"), [...names].join(" | ")] as const,
  );
  const width = Math.min(Math.max(...rows.map(([path]) => path.length)), 60);
  const lines = rows.map(([path, names]) => `${path.padEnd(width)}  ${names}`);
  return isCut ? [...lines, `… cut at ${MAX_PATHS} paths and ${MAX_DEPTH} levels`] : lines;
}

/** Prints a file's outline, or why it cannot be read, and gives the exit code. */
export function outlineFile(file: string): number {
  let cause: string;
  try {
    const doc = SafeAny.parseJSON(readFileSync(file));
    if (doc.error === null) {
      console.log(outline(doc).join("\n"));
      return 0;
    }
    // This example takes no options, so the cure is another one here.
    cause = doc.error.replace(/name their encoding.*/, "save the file as UTF-8");
  } catch (error) {
    cause = (error as Error).message;
  }
  console.error(printable(`Cannot read ${file}: ${cause}`));
  return 1;
}
