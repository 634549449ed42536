import type { Issue, IssueAction } from "../../../base/core/issue.js";
import { formatPath } from "../../../base/core/path.js";
import { printable } from "../../../base/core/text.js";

const DONE: Record<IssueAction, string> = {
  converted: "converted",
  defaulted: "used a stand-in",
  dropped: "dropped",
  kept: "kept as it came",
};

/**
 * A report for people: each issue of a result or a `ResolveError`, with the value that came and
 * what was done. It holds the data's keys and previews of its values, so keep it out of logs.
 */
export function explain({ issues }: { readonly issues: readonly Issue[] }): string {
  if (!issues.length) return "No issues.";
  const lines = issues.map(({ path, message, received, action }) => {
    const came = received === undefined ? "" : ` (${received})`;
    return printable(`  ${formatPath(path) || "(root)"}: ${message}${came} -> ${DONE[action]}`);
  });
  return [`${issues.length} ${issues.length > 1 ? "issues" : "issue"}:`, ...lines].join("\n");
}
