// The drift report as a table.
import type { IssueAction } from "../../../base/core/issue.js";
import { count } from "../../../base/core/text.js";
import type {
  DriftNoteRow,
  DriftRow,
  DriftSummary,
} from "../../../features/stream/drift-report.js";
import { fateOf } from "../protocol.js";
import { element } from "./dom.js";

const NOTES: Partial<Record<DriftNoteRow["code"], readonly [fate: string, message: string]>> = {
  unknown_key: ["dropped", "a new key; no issue"],
  unknown_member: ["fits", "a new member; no issue"],
  dialect: ["converted", "contradicts the dialect; no issue"],
};

const badge = (fate: string, text = fate): HTMLElement => element("span", `badge ${fate}`, text);

/** A badge for each thing that was done, and the first issue's message. */
function outcomeOf(row: DriftRow | DriftNoteRow): (HTMLElement | string)[] {
  if (!("actions" in row)) {
    const [fate = "", message = ""] = NOTES[row.code] ?? [];
    return [badge(fate), message];
  }
  const badges = Object.entries(row.actions).map(([action, times], _, all) => {
    const fate = fateOf(action as IssueAction, row.code);
    return badge(fate, all.length > 1 ? `${times.toLocaleString("en-US")} ${fate}` : fate);
  });
  return [...badges, row.message];
}

function lineFor(row: DriftRow | DriftNoteRow, total: number): HTMLElement {
  const share =
    total > 1 ? ` in ${row.records.toLocaleString("en-US")} of ${count(total, "record")}` : "";
  return element(
    "tr",
    "",
    element("td", "code", row.path || "(root)"),
    element("td", "", ...outcomeOf(row)),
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
