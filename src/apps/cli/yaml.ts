// YAML text to a value, with limits that someone else's file cannot get round.
import { isAlias, isCollection, isNode, isPair, LineCounter, parseDocument } from "yaml";
import { Fault } from "../../base/core/issue.js";

/** The parser takes about a second for each two megabytes, and some 30 times their size in memory. */
const MAX_LENGTH = 64 * 2 ** 20;
/** How many values the aliases may add to those that the text spells out. */
const MAX_ALIASED = 1_000_000;

/** How many values a node's aliases stand for, counted without expanding them. */
function aliasedIn(root: unknown): number {
  const sizes = new Map<string, number>();
  let aliased = 0;
  function sizeOf(node: unknown): number {
    if (isPair(node)) return sizeOf(node.key) + sizeOf(node.value);
    if (isAlias(node)) {
      const size = sizes.get(node.source) ?? 1;
      aliased += size;
      return size;
    }
    const anchor = isNode(node) ? node.anchor : undefined;
    // An alias inside its own anchor has no end.
    if (anchor) sizes.set(anchor, Infinity);
    const items: unknown[] = isCollection(node) ? node.items : [];
    const size = items.reduce<number>((sum, item) => sum + sizeOf(item), 1);
    if (anchor) sizes.set(anchor, size);
    return size;
  }
  sizeOf(root);
  return aliased;
}

/** As in JSON text, an integer is a bigint only if a double cannot hold it. */
const narrowed = (_: unknown, value: unknown): unknown =>
  typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;

/** The value of a YAML document, or a `Fault` that quotes none of its text. */
export function readYAML(text: string): unknown {
  if (text.length > MAX_LENGTH) {
    return new Fault("limit", "YAML is read up to 64 MiB; convert it to JSON");
  }
  const lineCounter = new LineCounter();
  try {
    const document = parseDocument(text.replace(/\r(?!\n)/g, "\n"), {
      lineCounter,
      // A `%YAML 1.1` line would otherwise make a boolean of `no`, and a date of a version.
      schema: "core",
      // A key such as `007` or `200` keeps its spelling.
      stringKeys: true,
      merge: true,
      intAsBigInt: true,
      uniqueKeys: false,
      prettyErrors: false,
      logLevel: "silent",
    });
    const [error] = document.errors;
    if (error) {
      const { line, col } = lineCounter.linePos(error.pos[0]);
      const cause = error.code.toLowerCase().replaceAll("_", " ");
      return new Fault("json", `invalid YAML at line ${line}, column ${col}: ${cause}`);
    }
    if (aliasedIn(document.contents) > MAX_ALIASED) {
      return new Fault("limit", "its aliases stand for over a million values, or for themselves");
    }
    return document.toJS({ maxAliasCount: -1, reviver: narrowed });
  } catch (error) {
    const cause =
      error instanceof RangeError ? "it nests too deep" : "an alias or a merge key has no use";
    return new Fault("json", `invalid YAML: ${cause}`);
  }
}
