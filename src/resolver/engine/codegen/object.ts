import { parsePlain } from "../../../base/json/read.js";
import { isAlwaysDefined } from "../node/node.js";
import type { Field, ObjectKind } from "../node/structure.js";
import { dictionaryTest, emitContainer, recordTest } from "./containers.js";
import { fieldEmitterOf } from "./fields.js";
import { emitOthers } from "./others.js";
import { sharesKeys, showObserver } from "./seam.js";
import type { Site } from "./site.js";
import { either, lines, when } from "./syntax.js";

/** A field in code. */
interface Property {
  readonly field: Field;
  /** Its key in the result, as a literal. */
  readonly key: string;
  readonly variable: string;
  /** The condition for its key being in the result; undefined if it always is. */
  readonly isPresent: string | undefined;
  /** A statement that notes whether the input may hold `undefined` under its key. It may throw. */
  readonly glance: string;
}

// Each key that may be absent doubles the literals, so only the first few get their own.
const MAX_BRANCHES = 2;
const MAX_FIELDS = 500;
// A frame of many variables, many levels deep, would use up the stack before maxDepth.
const MAX_RECURSIVE_FIELDS = 64;

function propertyOf(
  field: Field,
  { value, dialect, program }: Site,
  mayHoldUndefined: string,
): Property {
  const variable = program.name("field");
  const property = { field, key: program.literal(field.key), variable };
  if (isAlwaysDefined(field.node)) return { ...property, isPresent: undefined, glance: "" };
  const holds = `${mayHoldUndefined} && holdsUndefined(${value}, ${program.bind("source", field)})`;
  // A field that is looked for in several places may have found its value in another.
  const isUndefined = field.routes || dialect?.keys ? "" : `${variable} === undefined && `;
  const isThere = `${program.literal(field.source)} in ${value}`;
  return {
    ...property,
    isPresent: `(${variable} !== undefined || ${holds})`,
    glance: `${mayHoldUndefined} ||= ${isUndefined}${isThere};`,
  };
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

/** Under leniency, puts the object that JSON text holds in the text's place. */
function emitDecoding({ value, dialect, audits, program, converted }: Site): string {
  // The interpreter must see the text if it is to tell siblings of it, or to search its keys.
  if (!dialect || dialect.keys || audits) return "";
  const isEncoded = `isDictionary(held = ${program.bind("parse", parsePlain)}(${value}))`;
  return when(
    `typeof ${value} === "string" && !run?.context.siblings && ${isEncoded}`,
    converted,
    `${value} = held;`,
  );
}

/** What `recordTest` leaves out. One key that was found rules it out, and spares the lookup. */
function lacksKeys(properties: readonly Property[], { value, dialect }: Site): string {
  const isNoDictionary = `!(${dictionaryTest(value)})`;
  const needed = properties.find(({ field }) => !field.routes && !field.node.optional);
  return needed && !dialect?.keys
    ? `${needed.variable} === undefined && ${isNoDictionary}`
    : isNoDictionary;
}

export function emitObject(kind: ObjectKind, site: Site): string | undefined {
  const { fields, others } = kind;
  if (fields.length > (site.node.recursive ? MAX_RECURSIVE_FIELDS : MAX_FIELDS)) return undefined;
  if (site.dialect?.keys && fields.some((field) => field.routes)) return undefined;
  if (site.audits && sharesKeys(fields)) return undefined;

  const { value, program } = site;
  const [result, isWhole] = [program.name("result"), program.name("isWhole")];
  const mayHoldUndefined = program.name("mayHoldUndefined");
  const properties = fields.map((field) => propertyOf(field, site, mayHoldUndefined));
  const emitField = fieldEmitterOf(kind, site);
  const codes = properties.map(({ field, variable }) => emitField(field, variable, site));
  const body = codes.map((code) => code.body);
  const failures = properties
    .filter(({ field }) => field.node.mayLackBlank)
    .map(({ variable }) => `isFail(${variable})`);
  const create = site.builds ? emitResult(result, properties) : `${result} = {};`;

  const mindsOthers = others !== "strip";
  if (mindsOthers) {
    body.push(create, emitOthers(kind, site, result, isWhole));
    failures.push(`!${isWhole}`);
  }
  if (site.audits) body.push(site.step(showObserver(kind), "held", value));
  const variables = [
    result,
    isWhole,
    mayHoldUndefined,
    ...properties.map(({ variable }) => variable),
  ];
  const container = emitContainer(site, {
    variables: [...variables, ...codes.flatMap((code) => code.variables)],
    test: recordTest(value),
    reads: (leave) =>
      lines(
        ...codes.map((code) => code.read(leave)),
        when(lacksKeys(properties, site), leave),
        ...properties.map(({ glance }) => glance),
      ),
    body: () => lines(...body),
    failures,
    build: lines(mindsOthers ? "" : create, `${value} = ${result};`),
  });
  return lines(emitDecoding(site), container);
}
