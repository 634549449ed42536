import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Dictionary } from "../core/keys.js";
import { decode, detectEncoding } from "../json/bytes.js";
import { isResolver } from "../node/node.js";
import { whyNotLoaded } from "./load-error.js";
import { UsageError } from "./terminal.js";
import * as library from "../index.js";

const IMPORT = /^import \* as s from ["']safeany["'];?$/m;
const TYPE_ALIAS = /^(export )?type [\w$]+ = s\.Infer(Input)?<typeof [\w$]+>;?$/gm;
// A recursive resolver's type is written out: an indented body, closed at the start of a line.
const WRITTEN_TYPE = /^(export )?type [\w$]+ = .*\{\r?\n(( {2}.*|\} \| .*\{)\r?\n)+\}( \| .*)?;$/gm;
const ANNOTATION = /^((?:export )?const [\w$]+): s\.Resolver<[\w$]+>(?= =)/gm;
const HANDOVER = "safeany.library";

/**
 * Loads a module of the form that `infer` prints, which needs no more than its types taken
 * out. So it runs with no TypeScript loader and no installed copy, in whatever encoding it was saved.
 */
async function loadInferred(bytes: Uint8Array): Promise<Dictionary | undefined> {
  const text = decode(bytes, detectEncoding(bytes));
  if (typeof text !== "string" || !IMPORT.test(text) || text.match(/^import\b/gm)?.length !== 1) {
    return undefined;
  }
  const code = text
    .replace(TYPE_ALIAS, "")
    .replace(WRITTEN_TYPE, "")
    .replace(ANNOTATION, "$1")
    .replace(IMPORT, `const s = globalThis[Symbol.for("${HANDOVER}")];`);
  Object.assign(globalThis, { [Symbol.for(HANDOVER)]: library });
  const url = `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;
  // If it has been edited into more than that, Node gets its turn.
  return (import(url) as Promise<Dictionary>).catch(() => undefined);
}

async function load(file: string): Promise<Dictionary> {
  try {
    return (
      (await loadInferred(readFileSync(file))) ??
      ((await import(pathToFileURL(file).href)) as Dictionary)
    );
  } catch (error) {
    throw new UsageError(`cannot load ${file}: ${whyNotLoaded(file, error)}`);
  }
}

/** A module's resolver. */
export async function loadResolver(file: string, name = "default"): Promise<library.Resolver> {
  const loaded = await load(file);
  // A CommonJS module's exports are all under `default`.
  const exported = isResolver(loaded.default)
    ? { ...loaded }
    : { ...loaded, ...(Object(loaded.default) as Dictionary) };
  if (isResolver(exported[name])) return exported[name] as library.Resolver;
  const others = Object.keys(exported).filter((key) => isResolver(exported[key]));
  const cure = others.length ? `; choose with --export ${others.join(" or ")}` : "";
  throw new UsageError(
    `${file} has no ${name === "default" ? "default export" : `export ${name}`} that is a resolver${cure}`,
  );
}
