// Words that cannot name a constant or a type, and globals that a reader would not expect shadowed.
const RESERVED = new Set(
  `s any arguments as await bigint boolean break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function globalThis if implements import in instanceof interface let never new null number object package
  private protected public return static string super switch symbol this throw true try typeof undefined unknown var void
  while with yield Array Boolean Date Error Function Infinity JSON Map NaN Number Object Promise Set String Symbol`.split(
    /\s+/,
  ),
);

export const isUsableName = (name: string): boolean =>
  /^[\p{L}_$][\p{L}\w$]*$/u.test(name) && !RESERVED.has(name);

/** The globals that printed code may use, beyond those that `isUsableName` refuses. */
export const GLOBALS = ["Blob", "RegExp", "Uint8Array"];

export const wordsIn = (text: string): string[] =>
  text
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .replace(/([A-Z])([A-Z][a-z])/g, "$1 $2")
    .toLowerCase()
    .match(/[a-z\d]+/g) ?? [];

export const pascal = (text: string): string =>
  wordsIn(text)
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join("");

/** The word for one item of a list with this name. */
export function singular(word: string): string {
  if (/ies$/.test(word)) return word.slice(0, -3) + "y";
  if (/(ss|us|x|ch|sh)es$/.test(word)) return word.slice(0, -2);
  return /[^su]s$/.test(word) ? word.slice(0, -1) : word + " item";
}

/** A word in the singular, if it is a plural. */
export const stem = (word: string): string => singular(word).replace(/ item$/, "");

const FILLER = /^(item|by|of|to|from|in|at|on|is|\d+)$/;
export const USER_KEY = /^(login|user_?name|screen_name|e-?mail)$/i;

/** Words that suit every use of a shape, from the keys that lead to each and the shape's own. */
export function sharedWords(
  uses: readonly (readonly string[])[],
  keys: readonly string[],
): readonly string[] {
  const roles = [...new Set(uses.map((words) => wordsIn(words.at(-1) ?? "").join(" ")))];
  if (roles.length === 1) return uses[0] ?? [];
  const [first = [], ...others] = roles.map((role) => wordsIn(role).map(stem));
  const common = first.filter(
    (word) => !FILLER.test(word) && others.every((words) => words.includes(word)),
  );
  if (common.length) return [common.join(" ")];
  if (keys.some((key) => USER_KEY.test(key))) return ["user"];
  if (roles.length === 2) return [roles.map((role) => role.replace(/ item$/, "")).join(" or ")];
  return [keys.length > 3 ? `with ${keys.slice(0, 2).join(" and ")}` : keys.join(" ")];
}

/** Takes a name, with a number after it if it has been taken already. */
export function claim(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = wanted + number;
  taken.add(name);
  return name;
}

/** A name that is not taken yet, from as few of the last words as it needs. It takes the name. */
export function claimName(words: readonly string[], taken: Set<string>): string {
  const [short, long] = [1, 2].map((size) =>
    pascal([...new Set(wordsIn(words.slice(-size).join(" ").slice(-60)))].join(" ")).replace(
      /^(?![A-Z])/,
      "Item",
    ),
  ) as [string, string];
  const prefixed = isUsableName(short) ? [] : [`Api${short}`];
  let name = [short, long, ...prefixed].find(
    (candidate) => isUsableName(candidate) && !taken.has(candidate),
  );
  for (let number = 2; !name; number++) if (!taken.has(short + number)) name = short + number;
  taken.add(name);
  return name;
}

/** Each key in camelCase. A key stays as it is if that would lose letters or collide. */
export function camelKeys(keys: readonly string[]): Map<string, string> {
  const camel = (key: string): string =>
    /^[A-Za-z][\w -]*$/.test(key) ? pascal(key).replace(/^./, (first) => first.toLowerCase()) : key;
  const claims = new Map<string, number>();
  for (const key of keys) {
    for (const name of new Set([key, camel(key)])) claims.set(name, (claims.get(name) ?? 0) + 1);
  }
  return new Map(
    keys.map((key) => [
      key,
      claims.get(camel(key)) === 1 && !/^[a-z][a-zA-Z\d]*$/.test(key) ? camel(key) : key,
    ]),
  );
}

/** A pattern for exactly one of some words, given with spaces between them. */
export const anyOf = (words: string): RegExp => new RegExp(`^(${words.split(/\s+/).join("|")})$`);
