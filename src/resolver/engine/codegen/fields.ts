// How generated code finds a field's value: by its key, by a loose spelling, or along `from` paths.
import { isIndex, type Key } from "../../../base/core/keys.js";
import { passes } from "../node/approach.js";
import type { Field, ObjectKind } from "../node/structure.js";
import { dictionaryTest, itemValue, keyValue } from "./containers.js";
import { findAndRead, spellingsFor } from "./seam.js";
import type { Site } from "./site.js";
import { block, guarded, lines, when } from "./syntax.js";

/** The code of one field. */
export interface FieldCode {
  /** The variables that it fills, besides the field's own. */
  readonly variables: string[];
  /** Statements that read from the input, and may throw or `leave`. */
  readonly read: (leave: string) => string;
  /** Statements that leave the field's result in its variable. */
  readonly body: string;
}

type FieldEmitter = (field: Field, variable: string, site: Site) => FieldCode;

const readExact = ({ source }: Field, variable: string, { value, program }: Site): string =>
  `${variable} = ${keyValue(value, program.literal(source))};`;

const emitExact: FieldEmitter = (field, variable, site) => ({
  variables: [],
  // A key that is not there may be there loosely, which is then the interpreter's to find.
  read: (leave) =>
    lines(
      readExact(field, variable, site),
      site.dialect?.keys ? when(`${variable} === undefined`, leave) : "",
    ),
  body: site.child(field.node, variable, field.source),
});

/** The emitter of an object's fields under `keys: "loose"`. They share one search of the input. */
function looseEmitter(kind: ObjectKind, { value, program }: Site): FieldEmitter {
  const spellings = program.name("spellings");
  const find = `${spellings} ??= ${program.bind("findSpellings", spellingsFor(kind))}(${value})`;
  return (field, variable, site) => {
    const index = kind.fields.indexOf(field);
    const key = program.name("key");
    const search = (leave: string): string =>
      lines(
        when(`!(${find})`, leave),
        `${key} = ${spellings}[${index}];`,
        when(
          `${key} !== undefined && (${variable} = ${value}[${key}]) === undefined`,
          `${key} = undefined;`,
        ),
      );
    return {
      variables: index ? [key] : [spellings, key],
      read: (leave) =>
        lines(readExact(field, variable, site), when(`${variable} === undefined`, search(leave))),
      body: lines(
        when(`${key} !== undefined`, site.converted),
        site.child(field.node, variable, { code: `${key} ?? ${program.literal(field.source)}` }),
      ),
    };
  };
}

/** A pointer writes an index as text. Only a list is followed by it in line. */
const asStep = (key: Key, depth: number): Key =>
  depth && typeof key === "string" && isIndex(key) ? Number(key) : key;

/** Statements that follow a path through plain containers, from the value in a variable. */
function emitWalk(
  path: Key[],
  variable: string,
  site: Site,
  absent: string,
  unusual: string,
): string {
  const steps = path.map((key, depth) => {
    if (typeof key === "number" && key < 0) return unusual;
    const isPlain = typeof key === "number" ? `isList(${variable})` : dictionaryTest(variable);
    const read =
      typeof key === "number"
        ? itemValue(variable, key)
        : keyValue(variable, site.program.literal(key));
    const isLast = depth === path.length - 1;
    return lines(
      depth || typeof key === "number" ? when(`!(${isPlain})`, unusual) : "",
      `${variable} = ${read};`,
      when(`${variable} === undefined${isLast ? "" : ` || ${variable} === null`}`, absent),
    );
  });
  return guarded(lines(`${variable} = ${site.value};`, ...steps), unusual);
}

const emitRoutes: FieldEmitter = (field, variable, site) => {
  const { node, routes = [] } = field;
  const { program } = site;
  const [found, usual] = [program.name("found"), program.name("usual")];
  const unusual = `break ${usual};`;
  const tries = routes.map((route) => {
    const path = route.map(asStep);
    const label = program.name("route");
    // Text that reads as a path is seldom a key as well, so no container is written twice for that.
    const isRare = node.kind.children && route.length === 1 && /[./[]/.test(`${route[0]}`);
    return block(
      `${label}:`,
      emitWalk(path, variable, site, `break ${label};`, unusual),
      isRare ? unusual : lines(site.child(node, variable, ...path), `break ${found};`),
    );
  });
  const mayBeAbsent = passes(node, undefined);
  const body = block(
    `${found}:`,
    block(`${usual}:`, ...tries, mayBeAbsent ? `${variable} = undefined; break ${found};` : ""),
    site.step(findAndRead(field), variable, site.value),
  );
  return { variables: [], read: () => "", body };
};

/** The emitter of an object's fields. */
export function fieldEmitterOf(kind: ObjectKind, site: Site): FieldEmitter {
  // Which keys were matched loosely matters to those that are left, and to an audit.
  if (site.dialect?.keys && kind.others === "strip" && !site.audits) {
    return looseEmitter(kind, site);
  }
  return (field, ...rest) => (field.routes ? emitRoutes : emitExact)(field, ...rest);
}
