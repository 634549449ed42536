// The body that a recorded request sent.
import { readBody } from "../../features/http/contract/body.js";
import type { SafeAny } from "../../wrapper/safe-any.js";
import { type Exchange, headerOf } from "./har.js";

/** What stands for a file among the values of a form. */
export const FILE = Symbol("file");

export interface Sent {
  readonly format: "json" | "form" | "multipart" | "raw";
  /** A form is a record of lists, with each value that a key was sent with. */
  readonly value: unknown;
  /** The wrapper of a JSON body. */
  readonly document?: SafeAny;
}

export function listsOf(entries: Iterable<readonly [string, unknown]>): Record<string, unknown[]> {
  const lists = new Map<string, unknown[]>();
  for (const [key, value] of entries) lists.set(key, [...(lists.get(key) ?? []), value]);
  return Object.fromEntries(lists);
}

const PART =
  /^content-disposition: *form-data; *name="(?<name>[^"]*)"(?<file>; *filename)?.*(\r?\n.+)*\r?\n\r?\n(?<value>.*)/gim;

export function sentBy({ entry }: Exchange): Sent | undefined {
  const request = entry.get("request");
  const data = request.get("postData");
  const text = data.get("text").stringValue();
  const params = [...data.get("params")].map((param): [string, unknown] => [
    param.get("name").stringValue(),
    param.get("fileName").exists() || param.get("value").native() === "(binary)"
      ? FILE
      : param.get("value").stringValue(),
  ]);
  if (!text && !params.length) return undefined;
  const type = data.get("mimeType").stringValue() || headerOf(request, "content-type");
  if (/multipart\/form-data/i.test(type)) {
    const parts = [...text.matchAll(PART)].map(({ groups = {} }): [string, unknown] => [
      groups.name ?? "",
      groups.file ? FILE : groups.value,
    ]);
    return { format: "multipart", value: listsOf(parts.length ? parts : params) };
  }
  const document = readBody(text);
  // jQuery and curl label JSON as a form unless they are told otherwise.
  if (text && !document.error && (/json/i.test(type) || /^\s*[[{]/.test(text))) {
    return { format: "json", value: document.native(), document };
  }
  if (!/x-www-form-urlencoded/i.test(type)) return { format: "raw", value: undefined };
  return { format: "form", value: listsOf(text ? new URLSearchParams(text) : params) };
}
