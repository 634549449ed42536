// The code for an object's keys that no field names.
import type { Dictionary } from "../core/keys.js";
import type { Node, ObjectKind } from "../node/structure.js";
import type { Act, Site } from "./site.js";
import { block, guarded, lines, when } from "./syntax.js";

/**
 * Statements that run `onOther` for each enumerable key that no field reads, with that in `key`.
 * Records mostly repeat the order of their keys, so a key that stands where a declared one last stood
 * needs no lookup.
 */
function emitScan(
  kind: ObjectKind,
  { value, program }: Site,
  key: string,
  onOther: string,
): string {
  const index = program.name("index");
  const order = program.bind(
    "order",
    [...kind.declared()].filter((name) => !kind.isOther(name)),
  );
  const last = `${order}.length`;
  const isOther = `${program.bind("isOther", kind.isOther)}(${key})`;
  const isInPlace = `${index} < ${last} && ${key} === ${order}[${index}]`;
  return lines(
    `let ${index} = 0;`,
    block(
      `for (const ${key} in ${value})`,
      when(
        `!(${isInPlace})`,
        when(isOther, onOther, "continue;"),
        when(`${index} < ${last}`, `${order}[${index}] = ${key};`),
      ),
      `${index}++;`,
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
  const targets = program.bind("targets", new Set(kind.fields.map((field) => field.key)));
  const collect = lines(
    when(`${targets}.has(${key}) || !Object.hasOwn(${value}, ${key})`, unusual),
    `${keys}.push(${key});`,
  );
  return lines(
    when("run?.siblings", unusual),
    `const ${keys} = [];`,
    guarded(emitScan(kind, site, key, collect), unusual),
    block(
      `for (const ${key} of ${keys})`,
      `let ${member};`,
      guarded(`${member} = ${value}[${key}];`, `${member} = UNREADABLE;`),
      site.child(rest, member, { code: key }),
      rest.fragile ? `${isWhole} &&= !isFail(${member});` : "",
      site.builds ? `writeKey(${result}, ${key}, ${member});` : "",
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
      : guarded(emitScan(kind, site, program.name("key"), unusual), unusual);
  return block(
    `${done}:`,
    block(`${usual}:`, `${isWhole} = true;`, inLine, `break ${done};`),
    site.step(act, isWhole, value, result),
  );
}
