import { printable, shorten } from "../core/text.js";
import type { DriftRow, DriftSummary } from "../stream/drift-report.js";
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

/** A drift report for people: a row per path and code, with its message beneath. */
export function formatReport(
  { records, recordsWithIssues, rows }: DriftSummary,
  paint: Paint,
): string {
  if (!rows.length) return `${count(records, "record")}, ${paint("green", "no issues")}\n`;
  const table = [
    ["PATH", "CODE", "COUNT", "SHARE", "ACTION", "EXAMPLE", "FIRST SEEN"],
    ...rows.map(cellsOf),
  ].map((cells) => cells.map(printable));
  const widthOf = (column: number): number =>
    Math.min(
      table.reduce((most, cells) => Math.max(most, cells[column]?.length ?? 0), 0),
      48,
    );
  const widths = table[0]?.map((_, column) => widthOf(column)) ?? [];
  const [head = "", ...lines] = table.map((cells) =>
    cells
      .map((cell, column) =>
        cell[column === 2 || column === 3 ? "padStart" : "padEnd"](widths[column] ?? 0),
      )
      .join("  ")
      .trimEnd(),
  );
  const body = rows.flatMap((row, index) => [
    paint(row.action === "converted" ? "yellow" : "red", lines[index] as string),
    paint("dim", `  ${printable(row.message)}`),
  ]);
  const summary = `${count(records, "record")}, ${recordsWithIssues.toLocaleString("en-US")} with issues (${percent(recordsWithIssues / records)})`;
  return [summary, "", paint("bold", head), ...body, ""].join("\n");
}
