import type { Dictionary } from "../core/keys.js";
import { sharesKeys } from "../interpreter/fields.js";
import { isAlwaysDefined } from "../node/node.js";
import type { Field, ObjectKind } from "../node/structure.js";
import { dictionaryTest, emitContainer, keyValue } from "./containers.js";
import { findAndRead, showAuditor } from "./seam.js";
import type { Act, Site } from "./site.js";
import { either, lines } from "./syntax.js";

/** A field in code. */
interface Property {
  readonly field: Field;
  /** Its key in the result, as a literal. */
  readonly key: string;
  readonly variable: string;
  /** The condition for its key being in the result; undefined if it always is. */
  readonly isPresent: string | undefined;
}

// Each key that may be absent doubles the literals, so only the first few get their own.
const MAX_BRANCHES = 2;
const MAX_FIELDS = 500;
// A frame of many variables, many levels deep, would use up the stack before maxDepth.
const MAX_RECURSIVE_FIELDS = 64;

function propertyOf(field: Field, { value, program }: Site): Property {
  const variable = program.name("field");
  const isPresent = isAlwaysDefined(field.node)
    ? undefined
    : `(${variable} !== undefined || holdsUndefined(${value}, ${program.bind("source", field)}))`;
  return { field, key: program.literal(field.key), variable, isPresent };
}

function assignLiteral(result: string, properties: readonly Property[]): string {
  // Only a computed "__proto__" is an ordinary key.
  const pairs = properties.map(
    ({ field, key, variable }) => `${field.key === "__proto__" ? `[${key}]` : key}: ${variable}`,
  );
  return `${result} = { ${pairs.join(", ")} };`;
}

function assignKey(result: string, { field, key, variable, isPresent }: Property): string {
  const write = field.isOrdinary
    ? `${result}[${key}] = ${variable};`
    : `writeKey(${result}, ${key}, ${variable});`;
  return isPresent ? `if ${isPresent} ${write}` : write;
}

/** Builds the result as one literal wherever it can: that is what engines do best. */
function emitResult(result: string, properties: readonly Property[]): string {
  const unsure = properties.filter((property) => property.isPresent);
  const [first] = unsure;
  if (!first?.isPresent) return assignLiteral(result, properties);

  const at = properties.indexOf(first);
  const [before, after] = [properties.slice(0, at), properties.slice(at + 1)];
  if (unsure.length <= MAX_BRANCHES) {
    return either(
      first.isPresent,
      emitResult(result, [...before, { ...first, isPresent: undefined }, ...after]),
      emitResult(result, [...before, ...after]),
    );
  }
  return either(
    unsure.map((property) => property.isPresent).join(" && "),
    assignLiteral(result, properties),
    lines(
      assignLiteral(result, before),
      ...[first, ...after].map((each) => assignKey(result, each)),
    ),
  );
}

function emitRead({ field, variable }: Property, site: Site, leave: string): string {
  if (field.routes) return "";
  const read = `${variable} = ${keyValue(site.value, site.program.literal(field.source))};`;
  // A key that is not there may be there loosely, which is the interpreter's to find.
  return site.dialect?.keys ? lines(read, `if (${variable} === undefined) ${leave}`) : read;
}

const emitField = ({ field, variable }: Property, site: Site): string =>
  field.routes
    ? site.step(findAndRead(field), variable, site.value)
    : site.child(field.node, variable, field.source);

export function emitObject(kind: ObjectKind, site: Site): string | undefined {
  const { fields, others, readOthers } = kind;
  if (fields.length > (site.node.recursive ? MAX_RECURSIVE_FIELDS : MAX_FIELDS)) return undefined;
  if (site.dialect?.keys && fields.some((field) => field.routes)) return undefined;
  if (site.audits && sharesKeys(fields)) return undefined;

  const { value, program } = site;
  const [result, isWhole] = [program.name("result"), program.name("isWhole")];
  const properties = fields.map((field) => propertyOf(field, site));
  const body = properties.map((property) => emitField(property, site));
  const failures = properties
    .filter(({ field }) => field.node.fragile)
    .map(({ variable }) => `${variable} === FAIL`);
  const create = site.builds ? emitResult(result, properties) : `${result} = {};`;

  const mindsOthers = others !== "strip";
  if (mindsOthers) {
    const act: Act = (input, run, made) => readOthers(input as Dictionary, made as Dictionary, run);
    body.push(create, site.step(act, isWhole, value, result));
    failures.push(`!${isWhole}`);
  }
  if (site.audits) body.push(site.step(showAuditor(kind), "held", value));
  return emitContainer(site, {
    variables: [result, isWhole, ...properties.map(({ variable }) => variable)],
    test: dictionaryTest(value),
    reads: (leave) => lines(...properties.map((property) => emitRead(property, site, leave))),
    body: lines(...body),
    failures,
    build: lines(mindsOthers ? "" : create, `${value} = ${result};`),
  });
}
