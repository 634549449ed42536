import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Dictionary } from "../../base/core/keys.js";
import { isDictionary } from "../../base/core/values.js";
import { decode, detectEncoding } from "../../base/json/bytes.js";
import { createHttpSchema } from "../../features/http/contract/contract.js";
import type { HttpSchema } from "../../features/http/contract/types.js";
import * as library from "../../index.js";
import { isResolver } from "../../resolver/engine/node/node.js";
import { whyNotLoaded } from "./load-error.js";
import { UsageError } from "./terminal.js";

const IMPORTS =
  /^import (\* as s from ["']safeany["']|\{ createHttpSchema \} from ["']safeany\/http["']);?$/gm;
/** A type's statement. Each of its later lines is indented, or starts with a closing bracket. */
const TYPE = /^(export )?type [\p{L}\w$]+ =.*(\r?\n[ })\]].*)*/gmu;
const ANNOTATION =
  /^((?:export )?const [\p{L}\w$]+): s\.(?:Dialect|Resolver<[\p{L}\w$, ]+>)(?= =)/gmu;
const HANDOVER = "safeany.library";

/**
 * Loads a module of the form that `infer` and `import` print, which needs no more than its types taken
 * out. So it runs with no TypeScript loader and no installed copy, in whatever encoding it was saved.
 */
async function loadGenerated(bytes: Uint8Array): Promise<Dictionary | undefined> {
  const text = decode(bytes, detectEncoding(bytes));
  if (typeof text !== "string" || text.search(IMPORTS) < 0) return undefined;
  const code = text
    .replace(TYPE, "")
    .replace(ANNOTATION, "$1")
    .replace(IMPORTS, (line) => {
      const name = line.includes("*") ? "s" : "createHttpSchema";
      return `const { ${name} } = globalThis[Symbol.for("${HANDOVER}")];`;
    });
  if (/^import\b/m.test(code)) return undefined;
  Object.assign(globalThis, { [Symbol.for(HANDOVER)]: { s: library, createHttpSchema } });
  const url = `data:text/javascript;base64,${Buffer.from(code).toString("base64")}`;
  // If it has been edited into more than that, Node gets its turn.
  return (import(url) as Promise<Dictionary>).catch(() => undefined);
}

async function load(file: string): Promise<Dictionary> {
  try {
    return (
      (await loadGenerated(readFileSync(file))) ??
      ((await import(pathToFileURL(file).href)) as Dictionary)
    );
  } catch (error) {
    throw new UsageError(`cannot load ${file}: ${whyNotLoaded(file, error)}`);
  }
}

export interface Contract {
  readonly schema: HttpSchema;
  readonly baseURL: string | undefined;
}

const isContract = (value: unknown): value is HttpSchema =>
  isDictionary(value) &&
  Object.keys(value).length > 0 &&
  Object.keys(value).every((key) => /^[A-Z]+ \//.test(key));

const isUsable = (value: unknown): boolean => isResolver(value) || isContract(value);

/** A module's resolver, or its contract. */
export async function loadExport(
  file: string,
  name = "default",
): Promise<Contract | { readonly resolver: library.Resolver }> {
  const loaded = await load(file);
  // A CommonJS module's exports are all under `default`.
  const exported = isUsable(loaded.default)
    ? { ...loaded }
    : { ...loaded, ...(Object(loaded.default) as Dictionary) };
  const { [name]: chosen, baseURL } = exported;
  if (isResolver(chosen)) return { resolver: chosen as library.Resolver };
  if (isContract(chosen)) {
    return { schema: chosen, baseURL: typeof baseURL === "string" ? baseURL : undefined };
  }
  const others = Object.keys(exported).filter((key) => isUsable(exported[key]));
  const cure = others.length ? `; choose with --export ${others.slice(0, 10).join(" or ")}` : "";
  throw new UsageError(
    `${file} has no ${name === "default" ? "default export" : `export ${name}`} that is a resolver${cure}`,
  );
}
