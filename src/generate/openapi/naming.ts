// The names that a description's schemas are exported by.
import { claim, GLOBALS, isUsableName } from "../plan/names.js";
import type { Definition } from "../plan/plan.js";
import type { Converter } from "../schemas/converter.js";
import { type Documents, keysTo } from "../schemas/documents.js";
import type { Schema } from "../schemas/keywords.js";

const TABLE = /^(schemas|definitions|\$defs)$/;
const STRUCTURE =
  /^(components|responses|requestBodies|paths|properties|content|schema|\w+Of|\d+|\w+\/\S+)$/;
const MAX_LENGTH = 100;

/** What a description calls a schema: its key among the named ones, or else its file's name. */
function givenName(schema: Schema, documents: Documents): string {
  const place = documents.placeOf(schema);
  const keys = keysTo(place);
  if (keys.length === 1 || TABLE.test(keys.at(-2) ?? "")) return keys.at(-1) as string;
  const words = keys.filter((key) => !STRUCTURE.test(key) && !TABLE.test(key));
  if (words.length) return words.slice(-2).join(" ");
  const [file = "", folder = ""] = (place?.file ?? "").split("/").reverse();
  const stem = decodeURIComponent(file).replace(/(\.schema)?\.\w+(\.gz)?$/, "");
  return stem === "index" ? folder : stem;
}

/** Text as a name in PascalCase. Its own capitals stay. */
function pascal(text: string): string {
  // Not every compiler knows the letters past the first plane, or the newest ones.
  const words =
    text.slice(-MAX_LENGTH).match(/(?:(?=[\p{L}\d])(?=\p{ID_Continue})[\0-\ud7a3])+/gu) ?? [];
  const name = words.map((word) => word.replace(/^[a-z]/, (first) => first.toUpperCase())).join("");
  if (!/^\p{L}/u.test(name)) return `Schema${name}`;
  return isUsableName(name) && !GLOBALS.includes(name) ? name : `Api${name}`;
}

/** A package's name before a class's is left out, unless that tells two classes apart. */
const shortName = (given: string): string => pascal(/\.([A-Z]\w*)$/.exec(given)?.[1] ?? given);

/**
 * Names the definitions of both sides. Where a schema has one on each, the request's ends in `Input`.
 * `names` are those that schemas have by other means than their place.
 */
export function nameDefinitions(
  responses: Converter,
  requests: Converter,
  names: ReadonlyMap<Schema, string>,
  documents: Documents,
  used: ReadonlySet<Definition>,
): void {
  const entries = [...responses.definitions, ...requests.definitions]
    .filter(([definition]) => used.has(definition))
    .map(([definition, schema]) => {
      const words = definition.plan.words?.join(" ") ?? "";
      const given = schema ? (names.get(schema) ?? givenName(schema, documents)) : words;
      return { definition, owner: schema ?? definition, given, short: shortName(given) };
    });
  const rivals = new Map<string, Set<string>>();
  for (const { short, given } of entries) {
    rivals.set(short, (rivals.get(short) ?? new Set<string>()).add(given));
  }

  const taken = new Set<string>();
  const byOwner = new Map<object, string>();
  // A name that needs no change goes first, so that it stays as the description has it.
  const asItIs = entries.filter(({ given, short }) => given === short);
  for (const { definition, owner, given, short } of [...asItIs, ...entries]) {
    if (byOwner.has(owner)) continue;
    definition.name = claim(rivals.get(short)?.size === 1 ? short : pascal(given), taken);
    byOwner.set(owner, definition.name);
  }
  for (const { definition, owner } of entries) {
    definition.name ??= claim(`${byOwner.get(owner)}Input`, taken);
  }
}
