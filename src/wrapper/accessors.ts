import { readBoolean } from "../convert/boolean.js";
import { readTime } from "../convert/date.js";
import { readBigint, readInteger, readNumber, readString } from "../convert/number.js";
import { certain } from "../convert/reading.js";

/** The accessors of a wrapper for single values. Each gives a certain reading, or falls back. */
export abstract class Accessors {
  /** @internal */
  declare value: unknown;

  /** @internal The value's exact numeral, if it is a long number from text. */
  abstract written(): string | undefined;

  /** Text, a number's digits, or `"true"` and `"false"`; else null. */
  stringOrNull(): string | null {
    const { value } = this;
    if (typeof value === "string") return value;
    if (typeof value === "boolean") return `${value}`;
    return this.written() ?? certain(readString(value)) ?? null;
  }
  /** As `stringOrNull`, with a fallback. */
  stringOrDefault<T = string>(fallback: T): string | T {
    return this.stringOrNull() ?? fallback;
  }
  /** As `stringOrNull`, falling back to `""`. */
  stringValue(): string {
    return this.stringOrNull() ?? "";
  }

  /** A finite number, also from text or a boolean; else null. A big integer gives the nearest. */
  numberOrNull(): number | null {
    const reading = readNumber(this.value);
    return (typeof reading === "object" ? reading.nearest : reading) ?? null;
  }
  /** As `numberOrNull`, with a fallback. */
  numberOrDefault<T = number>(fallback: T): number | T {
    return this.numberOrNull() ?? fallback;
  }
  /** As `numberOrNull`, falling back to `0`. */
  numberValue(): number {
    return this.numberOrNull() ?? 0;
  }

  /** A whole, safe number; else null. Nothing is rounded. */
  integerOrNull(): number | null {
    return certain(readInteger(this.written() ?? this.value)) ?? null;
  }
  /** As `integerOrNull`, with a fallback. */
  integerOrDefault<T = number>(fallback: T): number | T {
    return this.integerOrNull() ?? fallback;
  }
  /** As `integerOrNull`, falling back to `0`. */
  integerValue(): number {
    return this.integerOrNull() ?? 0;
  }

  /** A whole number of any size with every digit; else null. */
  bigintOrNull(): bigint | null {
    return certain(readBigint(this.written() ?? this.value)) ?? null;
  }
  /** As `bigintOrNull`, with a fallback. */
  bigintOrDefault<T = bigint>(fallback: T): bigint | T {
    return this.bigintOrNull() ?? fallback;
  }
  /** As `bigintOrNull`, falling back to `0n`. */
  bigintValue(): bigint {
    return this.bigintOrNull() ?? 0n;
  }

  /** A boolean, also from words such as `"yes"`, and from a number (true unless 0); else null. */
  booleanOrNull(): boolean | null {
    const { value } = this;
    const isNumber = typeof value === "bigint" || (typeof value === "number" && value === value);
    return isNumber ? !!value : (readBoolean(value) ?? null);
  }
  /** As `booleanOrNull`, with a fallback. */
  booleanOrDefault<T = boolean>(fallback: T): boolean | T {
    return this.booleanOrNull() ?? fallback;
  }
  /** As `booleanOrNull`, falling back to `false`. */
  booleanValue(): boolean {
    return this.booleanOrNull() ?? false;
  }

  /** A date from any form that has one certain reading; else null. No zone means UTC. */
  dateOrNull(): Date | null {
    const time = readTime(this.value);
    return typeof time === "number" ? new Date(time) : null;
  }
  /** As `dateOrNull`, with a fallback. */
  dateOrDefault<T = Date>(fallback: T): Date | T {
    return this.dateOrNull() ?? fallback;
  }
  /** As `dateOrNull`, falling back to `new Date(0)`. */
  dateValue(): Date {
    return this.dateOrNull() ?? new Date(0);
  }
}
