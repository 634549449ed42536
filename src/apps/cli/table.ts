import type { NoteCode } from "../../base/core/issue.js";
import { count, printable, shorten } from "../../base/core/text.js";
import type { DriftNoteRow, DriftRow, DriftSummary } from "../../features/stream/drift-report.js";
import type { TrafficSummary } from "./check-traffic.js";
import { type Paint } from "./terminal.js";

/** A share as a percentage that reads 0 or 100 only when it is. */
function percent(share: number): string {
  if (share > 0 && share < 0.001) return "<0.1%";
  return share < 1 && share > 0.999 ? ">99.9%" : `${(share * 100).toFixed(1)}%`;
}

const cellsOf = (row: DriftRow): string[] => [
  row.path || "(root)",
  row.code,
  row.count.toLocaleString("en-US"),
  percent(row.share),
  Object.keys(row.actions).join("/"),
  shorten(row.example ?? "-", 32),
  row.firstSeen,
];

const NEWS: Partial<Record<NoteCode, string>> = {
  unknown_key: "new key",
  unknown_member: "new member",
  dialect: "contradicts the dialect",
};

const noteCellsOf = (row: DriftNoteRow): string[] => [
  row.path || "(root)",
  NEWS[row.code] ?? row.code,
  row.count.toLocaleString("en-US"),
  percent(row.share),
  shorten(row.example ?? "-", 32),
  row.firstSeen,
];

const MAX_WIDTH = 48;
/** COUNT and SHARE. */
const RIGHT_ALIGNED = [2, 3];

/** Each row of cells as a line, in columns. */
function align(rows: readonly string[][]): string[] {
  const table = rows.map((cells) => cells.map(printable));
  const widthOf = (column: number): number =>
    Math.min(
      table.reduce((most, cells) => Math.max(most, cells[column]?.length ?? 0), 0),
      MAX_WIDTH,
    );
  const widths = table[0]?.map((_, column) => widthOf(column)) ?? [];
  const pad = (cell: string, column: number): string =>
    RIGHT_ALIGNED.includes(column)
      ? cell.padStart(widths[column] ?? 0)
      : cell.padEnd(widths[column] ?? 0);
  return table.map((cells) => cells.map(pad).join("  ").trimEnd());
}

function totalOf({ records, recordsWithIssues: some }: DriftSummary, paint: Paint): string {
  const issues = some
    ? `${some.toLocaleString("en-US")} with issues (${percent(some / records)})`
    : paint("green", "no issues");
  return `${count(records, "record")}, ${issues}`;
}

/** A row per path and code, with its message beneath. */
function issueLines({ rows }: DriftSummary, paint: Paint): string[] {
  if (!rows.length) return [];
  const [head = "", ...lines] = align([
    ["PATH", "CODE", "COUNT", "SHARE", "ACTION", "EXAMPLE", "FIRST SEEN"],
    ...rows.map(cellsOf),
  ]);
  const body = rows.flatMap((row, index) => [
    paint(row.action === "converted" ? "yellow" : "red", lines[index] as string),
    paint("dim", `  ${printable(row.message)}`),
  ]);
  return ["", paint("bold", head), ...body];
}

function noteLines({ notes = [] }: DriftSummary, paint: Paint): string[] {
  if (!notes.length) return [];
  const [head = "", ...lines] = align([
    ["PATH", "NOTE", "COUNT", "SHARE", "EXAMPLE", "FIRST SEEN"],
    ...notes.map(noteCellsOf),
  ]);
  return ["", "Let pass with no issue:", "", paint("bold", head), ...lines];
}

/** A drift report for people. */
export const formatReport = (summary: DriftSummary, paint: Paint): string =>
  [totalOf(summary, paint), ...issueLines(summary, paint), ...noteLines(summary, paint), ""].join(
    "\n",
  );

const MAX_UNMATCHED = 20;

/** The same for a recording: a report for each route that drifts, and then what was not checked. */
export function formatTraffic(summary: TrafficSummary, paint: Paint): string {
  const { routes, unmatched, skipped } = summary;
  const drifting = routes.filter(({ rows, notes }) => rows.length || notes?.length);
  const requests = unmatched
    .slice(0, MAX_UNMATCHED)
    .map(
      ({ request, count: times }) =>
        `${`${times}`.padStart(5)}  ${printable(shorten(request, 160))}\n`,
    );
  const more = unmatched.length - requests.length;
  const unchecked = [
    skipped.withoutBody && `${count(skipped.withoutBody, "response")} whose body was not saved`,
    skipped.withoutResolver &&
      `${count(skipped.withoutResolver, "response")} whose status has no resolver`,
  ].filter(Boolean);
  return [
    `${totalOf(summary, paint)}, on ${count(new Set(routes.map(({ route }) => route)).size, "route")}\n`,
    ...drifting.map(
      (each) =>
        `${paint("bold", printable(`${each.route} ${each.status}`))}: ${formatReport(each, paint)}`,
    ),
    unchecked.length ? `Not checked: ${unchecked.join("; ")}\n` : "",
    requests.length
      ? `Matched no route:\n\n${requests.join("")}${more ? `and ${more} more\n` : ""}`
      : "",
  ]
    .filter(Boolean)
    .join("\n");
}
