// The records in a text: JSON documents, JSON Lines, or the responses of a route in a recording.
import { Fault } from "../../../base/core/issue.js";
import { count } from "../../../base/core/text.js";
import { decode, detectEncoding } from "../../../base/json/bytes.js";
import { exchangesOf, isRecording } from "../../../generate/traffic/har.js";
import { findRoutes, isCall } from "../../../generate/traffic/routes.js";
import { Secrets } from "../../../generate/traffic/secrets.js";
import { SafeAny } from "../../../wrapper/safe-any.js";
import { CaptureFilter, failureOf } from "../../records/capture.js";
import { readDocument, RecordReader } from "../../records/records.js";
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

function problemsOf(problems: readonly string[], noun: string): string[] {
  const total =
    problems.length > MAX_PROBLEMS ? [`${count(problems.length, noun)} are broken in all`] : [];
  return [...problems.slice(0, MAX_PROBLEMS), ...total];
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
      responses.flatMap(({ label, document: { error } }) => (error ? `${label}: ${error}` : [])),
      "response",
    ),
    routes: groups.map(({ name }) => name),
  };
}

/** The records of a text that is not one document, as the command reads them. */
function fromRecords(text: string): Data {
  const records: DataRecord[] = [];
  const broken: string[] = [];
  let hasDocuments = false;
  const record = (value: unknown, line: number, isDocument = true): void => {
    hasDocuments ||= isDocument;
    if (value instanceof Fault) broken.push(value.message);
    else records.push({ label: `line ${line}`, document: new SafeAny(value) });
  };
  const reader = new RecordReader({ read: readDocument, record }, false);
  const filter = new CaptureFilter(reader, (status, line) =>
    broken.push(`line ${line}: ${failureOf(status)}`),
  );
  for (const line of text.split(/\r\n?|\n/)) filter.push(line);
  reader.end();
  return {
    summary: `${hasDocuments ? "JSON" : "JSON Lines"}, ${count(records.length, "record")}`,
    records,
    problems: problemsOf(broken, hasDocuments ? "record" : "line"),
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
  if (document.error) {
    const data = fromRecords(text);
    return data.records.length ? data : unreadable(data.problems[0] ?? document.error);
  }
  if (isRecording(document)) return fromRecording(document, route);
  return { summary: "JSON", records: [{ label: "doc", document }], problems: [], routes: [] };
}
