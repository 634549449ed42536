// Reads the files that `import` is given, and those that their references name.
import { readFileSync, statSync } from "node:fs";
import { basename, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { Fault } from "../../base/core/issue.js";
import { type Dictionary, safely } from "../../base/core/keys.js";
import { settings } from "../../base/core/settings.js";
import { isDictionary } from "../../base/core/values.js";
import { readJSON, tooLong } from "../../base/json/read.js";
import { isAPI, isSchema } from "../../generate/openapi/description.js";
import { Documents, type Loader, pointerTo } from "../../generate/schemas/documents.js";
import { type Exchange, isRecording } from "../../generate/traffic/har.js";
import { causeOf, type Io, UsageError } from "./terminal.js";
import { exchangesIn, readWhole, shownName, textOf } from "./whole-file.js";
import { readYAML } from "./yaml.js";

export interface Inputs {
  /** The descriptions, or if there are none, the bare schemas. */
  readonly roots: readonly Dictionary[];
  readonly documents: Documents;
  /** Undefined if no file is a recording. */
  readonly exchanges: readonly Exchange[] | undefined;
  /** The paths of the files that references have led to so far. */
  readonly referred: readonly string[];
}

const DESCRIPTION_FILE = /\.(json|ya?ml)$/i;

function parse(text: string, name: string): unknown {
  const isJSON =
    /^\s*[[{<]/.test(text) || (/\.(json|har)(\.gz)?$/i.test(name) && !/^[\w#%-]/.test(text));
  const value = isJSON ? readJSON(text) : undefined;
  return !isJSON || (value instanceof Fault && /\.ya?ml$/i.test(name)) ? readYAML(text) : value;
}

/** Someone else's reference must not make us read a device, or a file that is no description. */
function loadFile(url: URL, encoding: string | undefined, referred: string[]): ReturnType<Loader> {
  try {
    const path = fileURLToPath(url);
    if (!DESCRIPTION_FILE.test(path)) return "is to a file that is not .json, .yaml or .yml";
    const stats = statSync(path);
    if (!stats.isFile()) return "is to something that is no file";
    const text = stats.size > settings.maxLength ? tooLong() : textOf(readFileSync(path), encoding);
    const document = text instanceof Fault ? text : parse(text, path);
    referred.push(path);
    return document instanceof Fault ? `cannot be read: ${document.message}` : { document };
  } catch (error) {
    return `cannot be read: ${causeOf(error)}`;
  }
}

function checkVersion({ swagger, openapi }: Dictionary, name: string): void {
  if (/^2(\.0)?$/.test(String(swagger)) || /^3(\.|$)/.test(String(openapi))) return;
  throw new UsageError(`cannot read ${name}: only Swagger 2.0 and OpenAPI 3 are known`);
}

export async function readInputs(
  files: readonly string[],
  encoding: string | undefined,
  io: Io,
): Promise<Inputs> {
  const given = new Map<string, Dictionary>();
  const referred: string[] = [];
  const documents = new Documents((url) => {
    if (url.protocol === "file:" && !url.host) return loadFile(url, encoding, referred);
    const name = safely(() => decodeURIComponent(basename(url.pathname)));
    const [, document] = [...given].find(([file]) => basename(file) === name) ?? [];
    return document
      ? { document }
      : "is remote, and is never fetched; save that file under its own name, and give it as one more FILE";
  });
  let exchanges: Exchange[] | undefined;
  for (const file of new Set(files)) {
    const document = await readWhole(file, encoding, io, (text) => parse(text, file));
    if (isRecording(document)) exchanges = [...(exchanges ?? []), ...exchangesIn(document, file)];
    else {
      const table = isDictionary(document) ? document : {};
      if (isAPI(table)) checkVersion(table, shownName(file));
      given.set(file, table);
      documents.add(pathToFileURL(shownName(file)).href, table);
    }
  }
  const apis = [...given.values()].filter(isAPI);
  const [stranger] = [...given].find(([, document]) => !isSchema(document)) ?? [];
  // Beside a description, any file may be one that it refers to.
  if (!apis.length && stranger !== undefined) {
    const kinds = "Swagger, OpenAPI, JSON Schema or HAR; for samples of data, use safeany infer";
    throw new UsageError(`cannot read ${shownName(stranger)}: it is not ${kinds}`);
  }
  return { roots: apis.length ? apis : [...given.values()], documents, exchanges, referred };
}

/** Where a part of a description stands, to show. */
export function whereIs(part: object, documents: Documents): string {
  const place = documents.placeOf(part);
  const file = safely(() => relative(".", fileURLToPath(place?.file ?? "")));
  return `${file ?? ""}${pointerTo(place)}`;
}
