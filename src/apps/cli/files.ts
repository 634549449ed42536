import {
  accessSync,
  constants,
  existsSync,
  fstatSync,
  readdirSync,
  type Stats,
  statSync,
} from "node:fs";
import { join, parse, sep } from "node:path";
import { safely } from "../../base/core/keys.js";
import { causeOf, type Io, UsageError } from "./terminal.js";

const DATA_FILE = /\.(json|jsonl|ndjson)(\.gz)?$/i;
const WILDCARD = /[*?]|\[.+\]/;
const CHOICE = /\{([^{}]*,[^{}]*)\}/;
const SEPARATOR = sep === "/" ? "/" : /[\\/]/;

const statOf = (path: string): Stats | undefined => safely(() => statSync(path));

function attempt<T>(path: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

const entriesOf = (folder: string) =>
  attempt(folder, () => readdirSync(folder || ".", { withFileTypes: true })).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );

/** A folder and those below it. Links are not followed, since they may lead in a circle. */
const foldersFrom = (folder: string): string[] => [
  folder,
  ...entriesOf(folder)
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
    .flatMap(({ name }) => foldersFrom(join(folder, name))),
];

const dataFilesIn = (root: string): string[] =>
  foldersFrom(root).flatMap((folder) =>
    entriesOf(folder)
      .filter((entry) => !entry.isDirectory() && entry.name[0] !== ".")
      .filter(({ name }) => DATA_FILE.test(name))
      .map(({ name }) => join(folder, name)),
  );

/** What one part of a pattern matches. As in a shell, a wildcard passes over hidden names. */
function matcherOf(part: string): RegExp | undefined {
  const source = part.replace(/\[[^\]]+\]|[^\w]/gu, (token) => {
    if (token === "*") return ".*";
    if (token === "?") return ".";
    if (token.startsWith("[") && token.endsWith("]")) return token.replace(/^\[!/, "[^");
    return `\\u{${(token.codePointAt(0) as number).toString(16)}}`;
  });
  const flags = sep === "/" ? "su" : "sui";
  return safely(() => new RegExp(`^${part[0] === "." ? "" : "(?!\\.)"}${source}$`, flags));
}

function stepFrom(folder: string, part: string): string[] {
  if (!statOf(folder || ".")?.isDirectory()) return [];
  if (part === "**") return foldersFrom(folder);
  if (!WILDCARD.test(part) || existsSync(join(folder, part))) return [join(folder, part)];
  const matcher = matcherOf(part);
  return entriesOf(folder)
    .filter(({ name }) => matcher?.test(name))
    .map(({ name }) => join(folder, name));
}

function matchesOf(pattern: string): string[] {
  const [choice, options = ""] = CHOICE.exec(pattern) ?? [];
  if (choice) {
    return options.split(",").flatMap((option) => matchesOf(pattern.replace(choice, () => option)));
  }
  const { root } = parse(pattern);
  return pattern
    .slice(root.length)
    .split(SEPARATOR)
    .reduce((paths, part) => paths.flatMap((path) => stepFrom(path, part)), [root])
    .map((path) => path || ".")
    .filter((path) => existsSync(path));
}

const filesAt = (path: string): string[] =>
  statOf(path)?.isDirectory() ? dataFilesIn(path) : [path];

/** The readable files that an argument stands for: a file, a folder, or a pattern. */
export function filesOf(given: string): string[] {
  const isPattern = !existsSync(given) && (WILDCARD.test(given) || CHOICE.test(given));
  const files = [...new Set((isPattern ? matchesOf(given) : [given]).flatMap(filesAt))];
  if (!files.length) {
    const cause = isPattern
      ? "no file matches it"
      : "it is a folder with no .json, .jsonl or .ndjson file";
    throw new UsageError(`cannot read ${given}: ${cause}`);
  }
  for (const file of files) attempt(file, () => accessSync(file, constants.R_OK));
  return files;
}

/** By identity, so that a link, another spelling or a redirected standard input is caught too. */
export function isAnInput(path: string, files: readonly string[], { stdin }: Io): boolean {
  const own = statOf(path);
  return (
    !!own?.isFile() &&
    files.some((file) => {
      const input = file === "-" ? safely(() => fstatSync(stdin.fd as number)) : statOf(file);
      return input?.dev === own.dev && input.ino === own.ino;
    })
  );
}
