// The code for an object's keys that no field names.
import type { Dictionary } from "../../../base/core/keys.js";
import type { Node, ObjectKind } from "../node/structure.js";
import type { Act, Site } from "./site.js";
import { block, guarded, lines, when } from "./syntax.js";

/** What a key is to an object: a field's, one to put in the result, or one for the interpreter. */
const DECLARED = 0;
const OTHER = 1;
const UNUSUAL = 2;

/** How many more keys than fields are remembered. */
const SPARE_PLACES = 16;

/**
 * Statements that run `onOther` for each enumerable key that no field reads, with that in `key` and
 * what it is in `held`. Records mostly repeat the order of their keys, so the last at each place is kept.
 */
function emitScan(
  kind: ObjectKind,
  { value, program }: Site,
  key: string,
  onOther: string,
): string {
  const targets = new Set(kind.fields.map((field) => field.key));
  function roleOf(name: string): number {
    if (!kind.isOther(name)) return DECLARED;
    return targets.has(name) || name in Object.prototype ? UNUSUAL : OTHER;
  }
  const size = kind.fields.length + SPARE_PLACES;
  const keys = program.bind("lastKeys", new Array<string>(size).fill(""));
  const roles = program.bind("lastRoles", new Array<number>(size).fill(roleOf("")));
  const place = program.name("place");
  const learn = `${roles}[${place}] = ${program.bind("roleOf", roleOf)}(${keys}[${place}] = ${key});`;
  return lines(
    `let ${place} = 0;`,
    block(
      `for (const ${key} in ${value})`,
      when(`${key} !== ${keys}[${place}]`, learn),
      when(`(held = ${roles}[${place}]) !== ${DECLARED}`, onOther),
      `if (${place} < ${size - 1}) ${place}++;`,
    ),
  );
}

/** As `emitScan`, where the first other key ends it. Then only declared keys need be kept. */
function emitStrictScan(kind: ObjectKind, { value, program }: Site, onOther: string): string {
  const [key, place] = [program.name("key"), program.name("place")];
  const declared = [...kind.declared()];
  // The place after the last holds a key that has come already, and so never matches.
  const keys = program.bind("lastKeys", [...declared, declared.at(0)]);
  const learn = lines(
    when(`${program.bind("isOther", kind.isOther)}(${key})`, onOther),
    `${keys}[${place}] = ${key};`,
  );
  return lines(
    `let ${place} = 0;`,
    block(
      `for (const ${key} in ${value})`,
      when(`${key} !== ${keys}[${place}]`, learn),
      `${place}++;`,
    ),
  );
}

/** The keys are found first, so that no callback has run if they are left to the interpreter. */
function emitRest(
  kind: ObjectKind,
  rest: Node,
  site: Site,
  result: string,
  isWhole: string,
  unusual: string,
): string {
  const { value, program } = site;
  const [keys, key, member] = [program.name("keys"), program.name("key"), program.name("member")];
  const isOwn = `Object.prototype.hasOwnProperty.call(${value}, ${key})`;
  const collect = lines(when(`held === ${UNUSUAL} || !${isOwn}`, unusual), `${keys}.push(${key});`);
  return lines(
    when("run?.context.siblings", unusual),
    `const ${keys} = [];`,
    guarded(emitScan(kind, site, key, collect), unusual),
    block(
      `for (const ${key} of ${keys})`,
      `let ${member};`,
      guarded(`${member} = ${value}[${key}];`, `${member} = UNREADABLE;`),
      site.child(rest, member, { code: key }),
      rest.mayLackBlank ? `${isWhole} &&= !isFail(${member});` : "",
      site.builds ? `${result}[${key}] = ${member};` : "",
    ),
  );
}

/** Statements that deal with the other keys, and set `isWhole` to whether each has a value. */
export function emitOthers(kind: ObjectKind, site: Site, result: string, isWhole: string): string {
  const { others, readOthers } = kind;
  const { value, program } = site;
  const [done, usual] = [program.name("done"), program.name("usual")];
  const unusual = `break ${usual};`;
  const act: Act = (input, run, made) => readOthers(input as Dictionary, made as Dictionary, run);
  const inLine =
    typeof others === "object"
      ? emitRest(kind, others, site, result, isWhole, unusual)
      : guarded(emitStrictScan(kind, site, unusual), unusual);
  return block(
    `${done}:`,
    block(`${usual}:`, `${isWhole} = true;`, inLine, `break ${done};`),
    site.step(act, isWhole, value, result),
  );
}
