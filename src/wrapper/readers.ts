import { readBoolean } from "../base/convert/boolean.js";
import type { Dialect } from "../base/convert/dialect.js";
import { DECLARED_EMPTY, isDeclaredEmpty } from "../base/convert/empty.js";
import { ANY_FORM } from "../base/convert/instant.js";
import { isNothing } from "../base/convert/nothing.js";
import { readBigint, readInteger, readNumber, readString } from "../base/convert/number.js";
import { certain, type Doubt, type Reading } from "../base/convert/reading.js";
import { isSingleton } from "../base/convert/singleton.js";
import type { Issue } from "../base/core/issue.js";
import { readItem } from "../base/core/keys.js";
import { isList } from "../base/core/values.js";
import { mismatch } from "../base/issues/open-issue.js";
import { digitsBehind, missOf, pathOf, type Step } from "./step.js";
import { typeOf } from "./type.js";

/** How the accessors of one type read a step. */
export interface Accessor<T> {
  /** Completes "expected …". */
  readonly expected: string;
  readonly read: (step: Step, dialect: Dialect | undefined) => Reading<T>;
}

/** A step's exact numeral, if it is a long number from text. */
const written = (step: Step): string | undefined =>
  typeof step.value === "number" ? digitsBehind(step)?.of(step.value) : undefined;

/** Reads a whole number. A JSON number's own digits are in no dialect. */
function readWhole<T>(
  read: (value: unknown, dialect?: Dialect) => T,
  step: Step,
  dialect?: Dialect,
): T {
  const digits = written(step);
  return digits ? read(digits) : read(step.value, dialect);
}

export const STRING: Accessor<string> = {
  expected: "string",
  read(step) {
    const { value } = step;
    if (typeof value === "string") return value;
    return typeof value === "boolean" ? `${value}` : (written(step) ?? readString(value));
  },
};

export const NUMBER: Accessor<number> = {
  expected: "number",
  read({ value }, dialect) {
    const reading = readNumber(value, dialect);
    return typeof reading === "object" ? (reading.nearest ?? reading) : reading;
  },
};

export const INTEGER: Accessor<number> = {
  expected: "integer",
  read: (step, dialect) => readWhole(readInteger, step, dialect),
};

export const BIGINT: Accessor<bigint> = {
  expected: "bigint",
  read: (step, dialect) => readWhole(readBigint, step, dialect),
};

export const BOOLEAN: Accessor<boolean> = {
  expected: "boolean",
  read({ value }) {
    const isNumber = typeof value === "bigint" || (typeof value === "number" && value === value);
    return isNumber ? !!value : readBoolean(value);
  },
};

export const TIME: Accessor<number> = {
  expected: "date",
  read: ({ value }, dialect) => ANY_FORM.timeFrom(value, dialect),
};

/** The number of items. */
export const ARRAY: Accessor<number> = {
  expected: "array",
  read: ({ value }) => (isList(value) ? value.length : undefined),
};

export const DICTIONARY: Accessor<true> = {
  expected: "dictionary",
  read: ({ value }) => typeOf(value) === "dictionary" || undefined,
};

/** The step to a list's only item, where the dialect lets that stand for the list. */
export function singletonOf(step: Step): Step {
  const { value, context } = step;
  if (!isSingleton(value, context?.dialect)) return step;
  return { value: readItem(value, 0), parent: step, key: 0, context };
}

function issueOf(step: Step, expected: string, doubt: Doubt<unknown> | undefined): Issue {
  const { value, broken } = step;
  const cause =
    value === undefined ? missOf(step) : broken && { code: broken.code, message: broken.message };
  return { ...mismatch(expected, value, "defaulted", doubt), path: pathOf(step), ...cause };
}

/** `take`, for a wrapper with options. */
function takeWithOptions<T>(given: Step, reader: Accessor<T>, hasFallback: boolean): T | null {
  const { dialect, onIssue } = given.context ?? {};
  const step = reader === ARRAY ? given : singletonOf(given);
  const { value } = step;
  const keepsIt = reader === BOOLEAN && typeof value === "boolean";
  const isEmpty =
    !keepsIt &&
    (isDeclaredEmpty(value, dialect) ||
      (reader === TIME && !!dialect && ANY_FORM.spellsEmpty(value, dialect)));
  const reading = isEmpty ? DECLARED_EMPTY : reader.read(step, dialect);
  if (reading !== undefined && typeof reading !== "object") return reading;
  if (onIssue && (hasFallback || !(isEmpty || isNothing(value)))) {
    onIssue(issueOf(step, reader.expected, reading as Doubt<unknown> | undefined));
  }
  return null;
}

/**
 * A step's certain reading, or null. `onIssue` is told of a value that has no reading and, if the
 * caller `hasFallback`, of one that is absent or means nothing too.
 */
export function take<T>(step: Step, reader: Accessor<T>, hasFallback: boolean): T | null {
  const { context } = step;
  if (context?.dialect ?? context?.onIssue) return takeWithOptions(step, reader, hasFallback);
  return certain(reader.read(step, undefined)) ?? null;
}
