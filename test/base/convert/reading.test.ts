// reading.jsonl holds model-labelled examples of the certain readings.
import { readFileSync } from "node:fs";
import { after, before, describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";

const rows = readFileSync("test/base/convert/reading.jsonl", "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const BLANKS = {
  string: "",
  number: 0,
  integer: 0,
  bigint: "0",
  boolean: false,
  date: "1970-01-01T00:00:00.000Z",
};

function build(kind) {
  const [, name, suffix] = /^(\w+)(.*)$/.exec(kind);
  const base = s[name]();
  return {
    "": [base, BLANKS[name]],
    "?": [base.nullable(), null],
    "[]": [s.array(base), []],
    "{}": [s.dictionary(base), {}],
  }[suffix];
}

const written = (value) => new s.SafeAny(value).toJSON();

for (const zone of ["UTC", "America/St_Johns"]) {
  describe(`certain readings, on a machine in ${zone}`, () => {
    const machine = process.env.TZ;
    before(() => void (process.env.TZ = zone));
    after(() => void (machine === undefined ? delete process.env.TZ : (process.env.TZ = machine)));

    for (const { kind, input, dialect, outcome, result } of rows) {
      it(`${kind} of ${JSON.stringify(input)}${dialect ? ` in ${JSON.stringify(dialect)}` : ""}: ${outcome}`, () => {
        const [resolver, blank] = build(kind);
        const isRead = outcome === "fits" || outcome === "converted";
        const lenient = resolver.lenient(dialect).resolve(input);
        assert.strictEqual(lenient.success, isRead);
        assert.deepEqual(written(lenient.result), isRead ? result : blank);
        if (!isRead)
          assert.strictEqual(lenient.issues[0].code === "ambiguous", outcome === "ambiguous");
        if (dialect) return;

        const strict = resolver.resolve(input);
        assert.deepEqual(strict.result, lenient.result);
        const actions = [...new Set(strict.issues.map((issue) => issue.action))];
        assert.deepEqual(actions, outcome === "fits" ? [] : isRead ? ["converted"] : ["defaulted"]);
      });
    }
  });
}
