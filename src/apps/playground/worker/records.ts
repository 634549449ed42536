// The records in a text: one JSON document, JSON Lines, or the responses of a route in a recording.
import { Fault } from "../../../base/core/issue.js";
import { count } from "../../../base/core/text.js";
import { decode, detectEncoding } from "../../../base/json/bytes.js";
import { readJSON } from "../../../base/json/read.js";
import { exchangesOf, isRecording } from "../../../generate/traffic/har.js";
import { findRoutes, isCall } from "../../../generate/traffic/routes.js";
import { Secrets } from "../../../generate/traffic/secrets.js";
import { SafeAny } from "../../../wrapper/safe-any.js";
import type { Input, Loaded } from "../protocol.js";

export interface DataRecord {
  readonly label: string;
  readonly document: SafeAny;
}

export interface Data extends Omit<Loaded, "records"> {
  readonly records: readonly DataRecord[];
}

const MAX_PROBLEMS = 5;

const unreadable = (problem: string): Data => ({
  summary: "",
  records: [],
  problems: [problem],
  routes: [],
});

function problemsOf<T>(broken: readonly T[], noun: string, explain: (each: T) => string): string[] {
  const total =
    broken.length > MAX_PROBLEMS ? [`${count(broken.length, noun)} are broken in all`] : [];
  return [...broken.slice(0, MAX_PROBLEMS).map(explain), ...total];
}

function fromRecording(recording: unknown, route: number): Data {
  const exchanges = exchangesOf(recording, "");
  const secrets = new Secrets(exchanges);
  const origins = new Set(exchanges.filter(isCall).map(({ url }) => url.origin));
  const groups = [...origins].flatMap((origin) =>
    findRoutes(exchanges, origin, secrets).routes.flatMap(({ name, calls }) => {
      const saved = calls.filter(({ body }) => body?.exists() || body?.error);
      const host = origins.size > 1 ? `, ${new URL(origin).host}` : "";
      return [...new Set(saved.map(({ status }) => status))].map((status) => ({
        name: `${name} (${status}${host})`,
        calls: saved.filter((call) => call.status === status),
      }));
    }),
  );
  const { calls } = groups[route] ?? {};
  if (!calls) return unreadable("The recording has no JSON response. Save it with its content.");
  const responses = calls.map(({ where, body }) => ({
    label: where.trim(),
    document: body as SafeAny,
  }));
  return {
    summary: `HAR, ${count(calls.length, "response")} of this route`,
    records: responses.filter(({ document }) => !document.error),
    problems: problemsOf(
      responses.filter(({ document }) => document.error),
      "response",
      ({ label, document }) => `${label}: ${document.error}`,
    ),
    routes: groups.map(({ name }) => name),
  };
}

/** Undefined unless most of the first lines each hold an object or a list. */
function fromLines(text: string): Data | undefined {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ line, number: index + 1 }))
    .filter(({ line }) => line.trim());
  const head = lines.slice(0, 20).map(({ line }) => SafeAny.parseJSON(line));
  const whole = head.filter(({ type }) => type === "dictionary" || type === "array");
  const opensDocument = /^\s*[[{]\s*$/.test(lines[0]?.line ?? "");
  const areValues = head.every(({ error }) => !error);
  if (lines.length < 2 || opensDocument || !(areValues || whole.length * 2 >= head.length)) {
    return undefined;
  }

  const records: DataRecord[] = [];
  const broken: typeof lines = [];
  for (const { line, number } of lines) {
    const document = SafeAny.parseJSON(line);
    if (document.error) broken.push({ line, number });
    else records.push({ label: `line ${number}`, document });
  }
  return {
    summary: `JSON Lines, ${count(records.length, "record")}`,
    records,
    problems: problemsOf(
      broken,
      "line",
      ({ line, number }) => (readJSON(line, { firstLine: number }) as Fault).message,
    ),
    routes: [],
  };
}

export function readData(input: Input, route: number): Data {
  const text = typeof input === "string" ? input : decode(input, detectEncoding(input));
  if (text instanceof Fault) {
    return unreadable(
      "The file is not UTF-8, UTF-16 or UTF-32 text. If it is compressed, unpack it first.",
    );
  }
  const document = SafeAny.parseJSON(text);
  if (document.error) return fromLines(text) ?? unreadable(document.error);
  if (isRecording(document)) return fromRecording(document, route);
  return { summary: "JSON", records: [{ label: "doc", document }], problems: [], routes: [] };
}
