import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { DriftReport, resolveLines } from "../../../src/features/stream/index.js";
import { assert } from "../../support/assert.js";

const Id = s.object({ id: s.integer() });

describe("a drift report of audited lines", () => {
  async function reportOf(text) {
    const report = new DriftReport({ resolver: Id });
    for await (const line of resolveLines(text, Id, { audit: true })) report.add(line);
    return report;
  }
  const row = {
    path: "more",
    code: "unknown_key",
    count: 1,
    records: 1,
    share: 0.5,
    example: "2",
    firstSeen: "line 2",
  };

  it("counts and merges their notes", async () => {
    const report = await reportOf('{"id":1}\n{"id":1,"more":2}');
    assert.deepEqual(report.toJSON(), { records: 2, recordsWithIssues: 0, rows: [], notes: [row] });
    const total = new DriftReport().merge(report).merge(JSON.parse(JSON.stringify(report)));
    assert.deepEqual(total.notes, [{ ...row, count: 2, records: 2 }]);
  });

  it("merges a stored report that has no notes", async () => {
    const issue = {
      path: "id",
      code: "type",
      count: 1,
      records: 1,
      share: 0.5,
      action: "defaulted",
      actions: { defaulted: 1 },
      message: "expected integer, got string",
      example: '"x"',
      firstSeen: "line 1",
    };
    const stored = { records: 2, recordsWithIssues: 1, rows: [issue] };
    assert.deepEqual(new DriftReport().merge(stored).toJSON(), stored);
    const total = (await reportOf('{"id":1}\n{"id":1,"more":2}')).merge(stored).toJSON();
    assert.deepEqual(
      [total.rows, total.notes],
      [[{ ...issue, share: 0.25 }], [{ ...row, share: 0.25 }]],
    );
  });
});
