// Single values whose wire form is not the value itself.
import { readDay } from "../../base/convert/calendar.js";
import type { Dialect } from "../../base/convert/dialect.js";
import { type DurationUnit, NANOSECONDS } from "../../base/convert/duration-units.js";
import { DAY } from "../../base/convert/time.js";
import { tagOf, timeOf } from "../../base/core/values.js";
import type { Node } from "../../resolver/engine/node/structure.js";
import { DECIMAL } from "../../resolver/kinds/decimal.js";
import { formatOffset, formatTime, offsetFor } from "./format-date.js";
import type { Writer } from "./writer.js";

/** The first of some forms that the node reads back as the value; else a flaw. */
function firstThatHolds(
  node: Node,
  value: unknown,
  forms: readonly unknown[],
  writer: Writer,
  cause = "has no form that reads back as the same value",
): unknown {
  return (
    forms.find((form) => form !== undefined && writer.readsBack(node, form, value)) ??
    writer.report("precision", cause, value)
  );
}

/** The days from a spreadsheet's day 0 to 1970. */
const SERIAL_OF_1970 = 25_569;

function toEpoch(time: number, dialect: Dialect | undefined): number | bigint | undefined {
  switch (dialect?.epoch) {
    case undefined:
      return undefined;
    case "s":
      return time / 1000;
    case "ms":
      return time;
    case "us":
      return asNumber(BigInt(time) * 1000n);
    case "ns":
      return asNumber(BigInt(time) * 1_000_000n);
    case "spreadsheet":
      return (time + offsetFor(time, dialect)) / DAY + SERIAL_OF_1970;
  }
}

/** A whole number as `parseJSON` would give it. */
export const asNumber = (whole: bigint): number | bigint =>
  Number.isSafeInteger(Number(whole)) ? Number(whole) : whole;

/** ISO text on the dialect's clock. Its offset keeps the hour that occurs twice certain. */
function toZonedText(time: number, dialect: Dialect | undefined): string | undefined {
  if (!dialect?.timeZone) return undefined;
  const offset = offsetFor(time, dialect);
  return formatTime(time % 1000 ? "%FT%T.%L" : "%FT%T", time, offset) + formatOffset(offset, ":");
}

export function writeDate(
  node: Node,
  format: string | undefined,
  value: unknown,
  writer: Writer,
): unknown {
  const time = timeOf(value);
  if (time === undefined || Number.isNaN(time)) return writer.refuse("date", value);
  const { dialect } = writer;
  if (format) {
    const text = formatTime(format, time, offsetFor(time, dialect));
    const cause =
      "the format cannot hold this date exactly: its year or its smallest unit is lost, or its hour occurs twice";
    return firstThatHolds(node, value, [text], writer, cause);
  }
  const iso = new Date(time).toISOString();
  if (!dialect && !writer.isSecondTry) return iso;
  const forms = [toEpoch(time, dialect), toZonedText(time, dialect), iso];
  return firstThatHolds(
    node,
    value,
    writer.isSecondTry ? [time, ...forms.reverse()] : forms,
    writer,
  );
}

export function writeDay(
  node: Node,
  format: string | undefined,
  value: unknown,
  writer: Writer,
): unknown {
  const midnight = typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value) && readDay(value);
  if (typeof midnight !== "number") return writer.refuse("day", value);
  return firstThatHolds(node, value, [formatTime(format ?? "%F", midnight, 0)], writer);
}

export function writeDecimal(node: Node, value: unknown, writer: Writer): unknown {
  if (typeof value !== "string" || !DECIMAL.test(value)) return writer.refuse("decimal", value);
  return firstThatHolds(
    node,
    value,
    [writer.dialect?.decimal === "," ? value.replace(".", ",") : value],
    writer,
  );
}

export function writeBigint(value: unknown, writer: Writer): unknown {
  if (typeof value !== "bigint") return writer.refuse("bigint", value);
  writer.hasBigints = true;
  return writer.isSecondTry ? `${value}` : value;
}

export function writeDuration(
  node: Node,
  unit: DurationUnit,
  value: unknown,
  writer: Writer,
): unknown {
  if (typeof value !== "number" || !Number.isFinite(value)) return writer.refuse("duration", value);
  const forms = [value / (NANOSECONDS[unit] / NANOSECONDS.ms), `${value}ms`];
  return firstThatHolds(node, value, writer.isSecondTry ? forms.reverse() : forms, writer);
}

export function writeBase64(value: unknown, writer: Writer): unknown {
  if (tagOf(value) !== "Uint8Array") return writer.refuse("bytes", value);
  return btoa(Array.from(value as Uint8Array, (byte) => String.fromCharCode(byte)).join(""));
}
