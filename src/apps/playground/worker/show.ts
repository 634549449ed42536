import { printable, shorten } from "../../../base/core/text.js";
import { isObject, isPlain } from "../../../base/core/values.js";
import { printKey, printValue } from "../../../generate/plan/literals.js";

const MAX_LINES = 400;
const MAX_DEPTH = 40;
const MAX_TEXT = 500;

function showSingle(value: unknown): string {
  if (value instanceof Date) return `new Date(${printValue(value.toJSON())})`;
  if (typeof value === "string") return printValue(shorten(value, MAX_TEXT));
  return typeof value === "bigint" ? `${value}n` : printable(shorten(String(value), MAX_TEXT));
}

/** The start of a result as code, so that a date or a bigint shows as what it is. */
export function show(result: unknown): string {
  const lines: string[] = [];

  function add(value: unknown, indent: string, label: string, end: string): void {
    if (!isObject(value) || value instanceof Date) {
      return void lines.push(indent + label + showSingle(value) + end);
    }
    const isList = Symbol.iterator in value;
    const name = Array.isArray(value) || isPlain(value) ? "" : `${value.constructor.name} `;
    const opened = lines.push(indent + label + name + (isList ? "[" : "{"));
    for (const item of isList ? (value as Iterable<unknown>) : Object.keys(value)) {
      if (lines.length > MAX_LINES || indent.length > 2 * MAX_DEPTH) {
        lines.push(`${indent}  …`);
        break;
      }
      if (isList) add(item, indent + "  ", "", ",");
      else {
        add(
          Reflect.get(value, item as string),
          indent + "  ",
          `${printKey(shorten(item as string, MAX_TEXT))}: `,
          ",",
        );
      }
    }
    const close = (isList ? "]" : "}") + end;
    if (lines.length === opened) lines[opened - 1] += close;
    else lines.push(indent + close);
  }
  add(result, "", "", "");
  return lines.join("\n");
}
