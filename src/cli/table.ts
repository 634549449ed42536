import type { NoteCode } from "../core/issue.js";
import { printable, shorten } from "../core/text.js";
import type { DriftNoteRow, DriftRow, DriftSummary } from "../stream/drift-report.js";
import { count, type Paint } from "./terminal.js";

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

/** A row per path and code, with its message beneath. */
function issueLines({ records, recordsWithIssues, rows }: DriftSummary, paint: Paint): string[] {
  if (!rows.length) return [`${count(records, "record")}, ${paint("green", "no issues")}`];
  const [head = "", ...lines] = align([
    ["PATH", "CODE", "COUNT", "SHARE", "ACTION", "EXAMPLE", "FIRST SEEN"],
    ...rows.map(cellsOf),
  ]);
  const body = rows.flatMap((row, index) => [
    paint(row.action === "converted" ? "yellow" : "red", lines[index] as string),
    paint("dim", `  ${printable(row.message)}`),
  ]);
  const summary = `${count(records, "record")}, ${recordsWithIssues.toLocaleString("en-US")} with issues (${percent(recordsWithIssues / records)})`;
  return [summary, "", paint("bold", head), ...body];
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
  [...issueLines(summary, paint), ...noteLines(summary, paint), ""].join("\n");
