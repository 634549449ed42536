import { describe, it } from "mocha";
import * as s from "../../src/index.js";
import { assert } from "../support/assert.js";
import { brief, gives, withSettings } from "../support/check.js";

const nest = (depth, bottom, wrap) => Array.from({ length: depth }).reduce(wrap, bottom);

describe("hostile sizes", () => {
  const List = s.object({ next: s.lazy(() => List).nullable() });
  const Tree = s.object({ l: s.lazy(() => Tree).nullable(), r: s.lazy(() => Tree).nullable() });
  const Json = s.lazy(() => s.union([s.number(), s.array(Json), s.dictionary(Json)]));

  it("cuts 100,000 levels at maxDepth, with one issue", () => {
    const doc = s.SafeAny.parseJSON(
      '{"next":'.repeat(1e5) + "12345678901234567890" + "}".repeat(1e5),
    );
    const { issues } = List.resolve(doc);
    assert.deepEqual(
      issues.map(({ code, message, path }) => [code, message, path.length]),
      [["limit", "nested deeper than maxDepth (512)", 513]],
    );
    assert.strictEqual(typeof doc.toJSON().next, "object");
    assert.strictEqual(nest(1e5, doc, (step) => step.get("next")).path.length, 1e5);
    assert.match(s.SafeAny.parseJSON("[".repeat(1e5)).error, /cut short/);
    assert.deepEqual(
      Json.resolve(nest(1e5, 1, (inner) => [inner])).issues.map((issue) => issue.message),
      ["nested deeper than maxDepth (512)"],
    );
  });

  it("has stack enough for every level below maxDepth", () => {
    assert.strictEqual(Json.is(nest(511, 1, (inner) => ({ inner }))), true);
    const Thread = s.union([s.string(), s.object({ replies: s.array(s.lazy(() => Thread)) })]);
    assert.deepEqual(Thread.resolve(nest(512, "end", (inner) => ({ replies: [inner] }))).error, []);
  });

  it("reports a stack that runs out before a raised maxDepth", () => {
    const { issues } = withSettings({ maxDepth: Infinity }, () =>
      List.resolve(nest(1e5, null, (next) => ({ next }))),
    );
    assert.strictEqual(issues.length, 1);
    assert.match(issues[0].code, /limit|threw/);
  });

  it("reports a cycle where it closes, on each branch", () => {
    const cycle = {};
    Object.assign(cycle, { l: cycle, r: cycle });
    gives(Tree, cycle, { l: null, r: null }, "l limit defaulted", "r limit defaulted");
    const tree = () => s.array(s.lazy(() => tree()));
    const loop = [];
    loop.push(loop, loop);
    gives(tree(), loop, [[], []], "[0] limit defaulted", "[1] limit defaulted");
  });

  it("reads objects that share their children without walking every path", () => {
    assert.strictEqual(
      Tree.resolve(nest(80, null, (child) => ({ l: child, r: child }))).success,
      true,
    );
  });

  it("finds a fault at the bottom of a 60-deep recursive union in linear time", () => {
    let reads = 0;
    const next = s.lazy(() => Chain);
    const counted = s.string().constraint(() => ++reads > 0);
    const Chain = s.union([
      s.object({ next, a: counted }),
      s.object({ next, b: counted }),
      s.object({ end: s.number() }),
    ]);
    const { issues } = Chain.resolve(nest(60, { end: "x" }, (inner) => ({ next: inner, b: "" })));
    assert.deepEqual(
      issues.map(({ path }) => path.join()),
      ["next,".repeat(60) + "end"],
    );
    assert.strictEqual(reads, 60);
  });

  it("gives whole paths for a thousand faults at the bottom of a deep union", () => {
    const { issues } = Json.resolve(nest(400, Array(1000).fill(null), (inner) => [inner]));
    assert.deepEqual(issues[999], {
      code: "type",
      path: [...Array(400).fill(0), 999],
      message: "expected number or array or object, got null",
      action: "defaulted",
      expected: "number or array or object",
      received: "null",
    });
  });

  it("spends no exponential time on nested unions, of primitives or of JSON text", () => {
    const Lists = nest(50, s.number(), (inner) => s.union([s.array(inner), s.array(inner)]));
    assert.deepEqual(brief(Lists.resolve("x")), ["type defaulted"]);
    const Boxes = nest(50, s.number(), (inner) =>
      s.union([s.object({ x: inner }), s.object({ x: inner })]),
    );
    const escape = (text) =>
      text.replace(/["\\]/g, (char) => (char === '"' ? "\\u0022" : "\\u005c"));
    assert.strictEqual(
      Boxes.lenient().is(nest(50, "1", (text) => `{"x":"${escape(text)}"}`)),
      true,
    );
  });

  it("ends a recursion that reads nothing", () => {
    const Loop = s.lazy(() => s.union([Loop, Loop, s.number()]));
    gives(Loop, 5, 5);
    gives(Json, "x", 0, "type defaulted");
  });

  it("lists 1,000 of a million bad items, and still mends them all #long", () => {
    const { result, issues, error } = s.array(s.number()).resolve(Array(1e6).fill("x"));
    assert.deepEqual(
      [result.length, result[999_999], issues.length, issues[999].path],
      [1e6, 0, 1001, [999]],
    );
    assert.strictEqual(error[1000], "999000 more issues are not listed: maxIssues (1000)");
    assert.deepEqual(
      s.array(s.number(), { dropInvalid: true }).resolve([...Array(2000).fill("x"), 1]).result,
      [1],
    );
  });

  it("refuses 2 MB of digits or commas", () => {
    const [digits, commas, groups] = ["9", ",", "111,"].map((unit) =>
      unit.repeat(2e6 / unit.length),
    );
    for (const resolver of [s.number(), s.integer(), s.bigint()]) {
      assert.match(resolver.resolve(digits).error[0], /more digits than maxDigits \(1000\)/);
      assert.deepEqual(
        [brief(resolver.resolve(commas)), brief(resolver.resolve(groups))],
        [["type defaulted"], ["limit defaulted"]],
      );
    }
    for (const text of [digits, commas, " ".repeat(2e6) + "x"]) {
      for (const resolver of [s.date().nullable(), s.boolean(), s.object({})])
        assert.ok(resolver.resolve(text).error[0].length < 100);
      assert.strictEqual(s.SafeAny.parseJSON(text).exists(), false);
    }
    gives(s.array(s.string()), `[${digits}]`, [], "limit defaulted");
  });

  it("refuses an array of billions of holes, and reads a long real one", () => {
    assert.deepEqual(s.array(s.number()).resolve(new Array(2 ** 32 - 1)).error, [
      "expected array, got array of over a million holes",
    ]);
    assert.strictEqual(s.array(s.number()).is(Array(2 ** 20 + 1).fill(0)), true);
  });
});

describe("configure", () => {
  it("sets limits and returns the old ones", () => {
    withSettings({ maxIssues: 1, maxDepth: undefined }, () => {
      assert.deepEqual(brief(s.union([s.array(s.number()), s.date()]).resolve(["x", "y"])), [
        "[0] type defaulted",
        "limit dropped",
      ]);
    });
    assert.strictEqual(s.configure({}).maxIssues, 1000);
  });

  it("refuses a bad setting, and changes nothing", () => {
    assert.throws(() => s.configure({ maxDigits: 5, maxDept: 1 }), /no setting maxDept/);
    assert.throws(() => s.configure({ maxDepth: 0 }), /maxDepth must be an integer > 0/);
    assert.throws(() => s.configure({ compile: "no" }), /compile must be a boolean/);
    assert.strictEqual(s.configure({}).maxDigits, 1000);
  });

  it("holds maxIssues over the issues of several unions together", () => {
    const Rows = s.array(s.union([s.array(s.number()), s.date()]));
    withSettings({ maxIssues: 3 }, () => {
      assert.deepEqual(
        brief(
          Rows.resolve([
            ["x", "y"],
            ["x", "y"],
          ]),
        ),
        [
          "[0][0] type defaulted",
          "[0][1] type defaulted",
          "[1][0] type defaulted",
          "limit dropped",
        ],
      );
    });
  });
});

describe("a recursion that reads each level twice", () => {
  const deep = nest(200, { n: "x", next: null }, (next) => ({ n: 1, next }));
  const at = "next.".repeat(200) + "n type defaulted";

  it("reports a fault once under flatMap, and reads each level a bounded number of times", () => {
    let reads = 0;
    const n = s.number().constraint(() => ++reads > 0);
    const Link = s.object({ n, next: s.lazy(() => Chosen).nullable() });
    const Chosen = Link.flatMap(() => Link);
    assert.deepEqual(brief(Chosen.resolve(deep)), [at]);
    assert.isAtMost(reads, 4 * 200);
  });

  it("reports a fault once under an intersection", () => {
    const next = s.lazy(() => Both).nullable();
    const Both = s.intersection([s.object({ next }).lenient(), s.object({ n: s.number(), next })]);
    assert.deepEqual(brief(Both.resolve(deep)), [at]);
  });

  it("reports once what the chooser and the chosen both find", () => {
    const Versioned = s.object({ v: s.integer() });
    gives(
      Versioned.flatMap(() => Versioned),
      { v: "x" },
      { v: 0 },
      "v type defaulted",
    );
  });
});
