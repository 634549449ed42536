// The keywords that say something about a value. Any other is an annotation.
import { type Dictionary, safely } from "../../base/core/keys.js";
import { isDictionary } from "../../base/core/values.js";

export type Schema = Dictionary;

export const TYPES = ["string", "number", "integer", "boolean", "object", "array", "null"] as const;

export type TypeName = (typeof TYPES)[number];

export const isNumeric = (value: unknown): value is number | bigint =>
  Number.isFinite(value) || typeof value === "bigint";

/** A backslash before a mark that needs none, which the `u` flag forbids. */
const IDLE_ESCAPE = /\\([^^$\\.*+?()[\]{}|/a-zA-Z\d])|\\./gs;
/** Without the flag these would stand for plain letters, which other languages do not mean by them. */
const FOREIGN_ESCAPE = /\\[pPAzZQEhGR]/;

/** Validators read a pattern under the `u` flag. Many are written without it in mind. */
export function patternOf(source: unknown): RegExp | undefined {
  if (typeof source !== "string") return undefined;
  const mended = source.replace(IDLE_ESCAPE, (whole, mark?: string) =>
    mark ? `\\u{${mark.charCodeAt(0).toString(16)}}` : whole,
  );
  return (
    safely(() => new RegExp(source, "u")) ??
    (FOREIGN_ESCAPE.test(source)
      ? safely(() => new RegExp(mended, "u"))
      : safely(() => new RegExp(source)))
  );
}

/** Whether a string stands for a file's bytes. */
export const isBinary = ({ type, format, contentEncoding, contentMediaType }: Schema): boolean =>
  [format, contentEncoding].includes("binary") ||
  type === "file" ||
  (!contentEncoding &&
    /^(image|audio|video|application)\/(?!.*(json|xml|jwt))/.test(contentMediaType as string));

type Test = (argument: unknown) => boolean;

const either =
  (...tests: Test[]): Test =>
  (argument) =>
    tests.some((test) => test(argument));
const listOf =
  (test: Test): Test =>
  (argument) =>
    Array.isArray(argument) && argument.every(test);
const tableOf =
  (test: Test): Test =>
  (argument) =>
    isDictionary(argument) && Object.values(argument).every(test);

const isFlag: Test = (argument) => typeof argument === "boolean";
const isText: Test = (argument) => typeof argument === "string";
const isCount: Test = (argument) => Number.isInteger(argument) && (argument as number) >= 0;
const isSchema = either(isFlag, isDictionary);
const isType: Test = (argument) => TYPES.includes(argument as TypeName);
const areKeys = listOf(isText);
const areSchemas = listOf(isSchema);

/** The drafts by their numbers, which from 2019 on are years. */
const LATEST = 2020;

interface Keyword {
  readonly takes: Test;
  /** The type of the values that it is about. */
  readonly about?: TypeName;
  /** The first and the last draft that has it. */
  readonly since?: number;
  readonly until?: number;
}

const KEYWORDS = new Map<string, Keyword>(
  Object.entries({
    type: { takes: either(isType, listOf(isType)) },
    enum: { takes: Array.isArray },
    const: { takes: () => true, since: 6 },
    $ref: { takes: isText },
    allOf: { takes: areSchemas },
    anyOf: { takes: areSchemas },
    oneOf: { takes: areSchemas },
    not: { takes: isSchema },
    if: { takes: isSchema, since: 7 },
    then: { takes: isSchema, since: 7 },
    else: { takes: isSchema, since: 7 },
    minimum: { takes: isNumeric, about: "number" },
    maximum: { takes: isNumeric, about: "number" },
    exclusiveMinimum: { takes: either(isNumeric, isFlag), about: "number" },
    exclusiveMaximum: { takes: either(isNumeric, isFlag), about: "number" },
    multipleOf: { takes: (step) => Number.isFinite(step) && (step as number) > 0, about: "number" },
    minLength: { takes: isCount, about: "string" },
    maxLength: { takes: isCount, about: "string" },
    pattern: { takes: (source) => !!patternOf(source), about: "string" },
    items: { takes: either(isSchema, areSchemas), about: "array" },
    prefixItems: { takes: areSchemas, about: "array", since: LATEST },
    additionalItems: { takes: isSchema, about: "array", until: 2019 },
    minItems: { takes: isCount, about: "array" },
    maxItems: { takes: isCount, about: "array" },
    uniqueItems: { takes: isFlag, about: "array" },
    contains: { takes: isSchema, about: "array", since: 6 },
    minContains: { takes: isCount, about: "array", since: 2019 },
    maxContains: { takes: isCount, about: "array", since: 2019 },
    properties: { takes: tableOf(isSchema), about: "object" },
    required: { takes: areKeys, about: "object" },
    additionalProperties: { takes: isSchema, about: "object" },
    patternProperties: {
      takes: (table) => tableOf(isSchema)(table) && Object.keys(table as object).every(patternOf),
      about: "object",
    },
    propertyNames: { takes: isSchema, about: "object", since: 6 },
    minProperties: { takes: isCount, about: "object" },
    maxProperties: { takes: isCount, about: "object" },
    dependencies: { takes: tableOf(either(areKeys, isSchema)), about: "object", until: 7 },
    dependentRequired: { takes: tableOf(areKeys), about: "object", since: 2019 },
    dependentSchemas: { takes: tableOf(isSchema), about: "object", since: 2019 },
  } satisfies Record<string, Keyword>),
);

/** Those that no resolver can follow. The last three are draft 3's. */
export const UNSUPPORTED = [
  ...["unevaluatedProperties", "unevaluatedItems", "$dynamicRef", "$recursiveRef"],
  ...["extends", "disallow", "divisibleBy"],
];

export const keywordsIn = (schema: Schema): string[] =>
  Object.keys(schema).filter(
    (key) => schema[key] !== undefined && (KEYWORDS.has(key) || UNSUPPORTED.includes(key)),
  );

export const typeAbout = (keyword: string): TypeName | undefined => KEYWORDS.get(keyword)?.about;

/** What these schemas give a keyword, leaving out what it does not take. */
export const argumentsOf = <T>(schemas: readonly Schema[], keyword: string): T[] =>
  schemas.flatMap((schema) => {
    const argument = schema[keyword];
    return argument !== undefined && KEYWORDS.get(keyword)?.takes(argument) ? [argument as T] : [];
  });

/** The number of the draft that a `$schema` names. */
export function draftOf(address: unknown): number | undefined {
  const known = /^https?:\/\/json-schema\.org\/draft(?:-0([467])|\/(2019|2020)-\d\d)\/schema#?$/;
  const [, early, late] = known.exec(typeof address === "string" ? address : "") ?? [];
  return Number(early ?? late) || undefined;
}

/** Why a schema cannot be followed to the letter, if it cannot. `address` is its `$schema`. */
export function objectionTo(schema: Schema, address: unknown): string | undefined {
  const draft = draftOf(address);
  if (address !== undefined && !draft) {
    return `"$schema" names none of the drafts 4, 6, 7, 2019-09 and 2020-12`;
  }
  const keywords = keywordsIn(schema);
  if (!draft && schema.$ref !== undefined && keywords.length > 1) {
    const other = keywords.find((key) => key !== "$ref") as string;
    return `the drafts differ on "${other}" beside "$ref"; state one in "$schema"`;
  }
  if (draft === 4 && typeof schema.id === "string" && !schema.$schema) {
    return 'the keyword "id" is not supported below the root';
  }
  if (Array.isArray(schema.items) && (draft === LATEST || schema.prefixItems)) {
    return 'in draft 2020-12 the keyword "items" takes one schema; a list goes in "prefixItems"';
  }
  for (const key of keywords) {
    const { takes, since = 0, until = LATEST } = KEYWORDS.get(key) ?? {};
    if (!takes) return `the keyword "${key}" is not supported`;
    if (!takes(schema[key])) return `the keyword "${key}" has a value that it does not take`;
    if (draft && (draft < since || draft > until)) {
      return `the keyword "${key}" is not in the draft that "$schema" names`;
    }
  }
  return undefined;
}
