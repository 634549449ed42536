// The drift report as a table.
import { count } from "../../core/text.js";
import type { DriftNoteRow, DriftRow, DriftSummary } from "../../stream/drift-report.js";
import { element } from "./dom.js";

const ACTIONS = { converted: "converted", defaulted: "replaced", dropped: "dropped", kept: "kept" };

const NOTES: Partial<Record<DriftNoteRow["code"], readonly [fate: string, message: string]>> = {
  unknown_key: ["dropped", "a new key; no issue"],
  unknown_member: ["fits", "a new member; no issue"],
  dialect: ["converted", "contradicts the dialect; no issue"],
};

function lineFor(row: DriftRow | DriftNoteRow, total: number): HTMLElement {
  const [fate = "", message = ""] =
    "action" in row ? [ACTIONS[row.action], row.message] : (NOTES[row.code] ?? []);
  const share =
    total > 1 ? ` in ${row.records.toLocaleString("en-US")} of ${count(total, "record")}` : "";
  return element(
    "tr",
    "",
    element("td", "code", row.path || "(root)"),
    element("td", "", element("span", `badge ${fate}`, fate), message),
    element("td", "", count(row.count, "time") + share),
    element("td", "code", row.example ?? ""),
    element("td", "", row.firstSeen),
  );
}

export const driftLines = ({ rows, notes = [], records }: DriftSummary): HTMLElement[] =>
  [...rows, ...notes].map((row) => lineFor(row, records));

export function verdictOf({ records, recordsWithIssues, rows }: DriftSummary): string {
  const issues = rows.reduce((sum, row) => sum + row.count, 0);
  if (records === 1) return issues ? count(issues, "issue") : "No issues";
  return `${count(records, "record")}, ${issues ? `${recordsWithIssues.toLocaleString("en-US")} with issues` : "no issues"}`;
}
