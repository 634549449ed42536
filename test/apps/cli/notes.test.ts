import { readFileSync } from "node:fs";
import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { command } from "../../support/command.js";
import { scratch } from "../../support/scratch.js";

describe("check, on data that has gained keys", () => {
  const write = scratch("audit");
  const module = write(
    "row.ts",
    'import * as s from "safeany";\nexport default s.object({ on: s.enum(["a"], { open: true }) });',
  );
  const input = '{"on":"a"}\n{"on":"b","more":1}\n';

  it("prints a second table, and fails only under --strict", async () => {
    const { code, stdout } = await command(["check", module], { input });
    assert.deepEqual(
      [code, ...stdout.split("\n")],
      [
        0,
        "2 records, no issues",
        "",
        "Let pass with no issue:",
        "",
        "PATH  NOTE        COUNT  SHARE  EXAMPLE  FIRST SEEN",
        "more  new key         1  50.0%  1        stdin:2",
        'on    new member      1  50.0%  "b"      stdin:2',
        "",
      ],
    );
    assert.strictEqual((await command(["check", module, "--strict"], { input })).code, 1);
    assert.strictEqual(
      (await command(["check", module, "--strict"], { input: '{"on":"a"}' })).code,
      0,
    );
  });

  it("does not let --out write null for a number too large to hold", async () => {
    const anything = write("any.ts", 'import * as s from "safeany";\nexport default s.unknown();');
    const out = write("large.jsonl");
    const { code, stderr } = await command(["check", anything, "--out", out], {
      input: '{"a":[1e400]}\n{"a":null}\n',
    });
    assert.deepEqual([code, readFileSync(out, "utf8")], [1, '{"a":null}\n']);
    assert.include(stderr, "cannot be written as JSON");
  });

  it("says how many keys --out left out", async () => {
    const { stderr } = await command(["check", module, "--out", write("out.jsonl")], { input });
    assert.strictEqual(
      stderr,
      "safeany: --out left out 1 key that the resolver does not declare\n",
    );
  });
});
