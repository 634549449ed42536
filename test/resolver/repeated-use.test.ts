// What is remembered or tried first on later calls must change no answer.
import { describe, it } from "mocha";
import * as s from "../../src/index.js";
import { assert } from "../support/assert.js";
import { brief, gives, throwing, withSettings } from "../support/check.js";

function polluted(key, value, body) {
  Object.defineProperty(Object.prototype, key, { value, configurable: true, writable: true });
  try {
    body();
  } finally {
    delete Object.prototype[key];
  }
}

describe("a recursion that has been read before", () => {
  const Tree = s.object({ id: s.number(), kids: s.array(s.lazy(() => Tree)) });
  const node = (id, ...kids) => ({ id, kids });
  const warm = (resolver, input) => gives(resolver, input, structuredClone(input));

  it("reports a cycle where it first closes", () => {
    warm(Tree, node(1, node(2, node(3))));
    const inner = node(2);
    inner.kids.push(node(3, inner));
    gives(
      Tree,
      node(1, inner),
      node(1, node(2, node(3, node(0)))),
      "kids[0].kids[0].kids[0] limit defaulted",
    );
  });

  it("reports a way back to a container outside it, though reading would end", () => {
    const Page = s.object({ top: s.array(s.lazy(() => Tree)) });
    warm(Page, { top: [node(1)] });
    const page = { id: 5, kids: [], top: [] };
    page.top.push(node(1, page));
    gives(Page, page, { top: [node(1, node(0))] }, "top[0].kids[0] limit defaulted");
  });

  it("reports a container that two of its own objects read", () => {
    const Post = s.object({ meta: s.object({ next: s.lazy(() => Post).optional() }) });
    warm(Post, { meta: { next: { meta: {} } } });
    const own = {};
    own.meta = own;
    gives(
      Post,
      { meta: { next: own } },
      { meta: { next: { meta: {} } } },
      "meta.next.meta limit defaulted",
    );
  });

  it("stops at maxDepth", () => {
    warm(Tree, node(1, node(2, node(3))));
    withSettings({ maxDepth: 1 }, () =>
      gives(
        Tree,
        node(1, node(2, node(3))),
        node(1, node(2, node(0))),
        "kids[0].kids[0] limit defaulted",
      ),
    );
  });

  it("ends on children that are shared exponentially often", () => {
    warm(Tree, node(1, node(2)));
    let shared = node(0);
    for (let level = 1; level <= 60; level++) shared = node(level, shared, shared);
    assert.strictEqual(Tree.resolve(shared).result.kids[1].kids[0].id, 58);
  });

  it("runs a user's constraint once for each value, also before a fault", () => {
    const seen = [];
    const id = s.number().constraint((value) => seen.push(value) > 0);
    const Checked = s.object({ id, kids: s.array(s.lazy(() => Checked)) });
    for (let round = 0; round < 2; round++) Checked.resolve(node(1, node(2, node("x"))));
    assert.deepEqual(seen, [1, 2, 1, 2]);
  });
});

describe("a union with no tag", () => {
  const [A, AB] = [s.object({ a: s.number() }), s.object({ a: s.number(), b: s.number() })];

  it("takes a later option that fits over an earlier one that converts", () => {
    const Text = s.object({ a: s.string() });
    gives(s.union([A, Text]).lenient(), { a: "1" }, { a: "1" });
  });

  it("keeps an earlier option that converts, if the one that fits reads less", () => {
    gives(s.union([AB, A]).lenient(), { a: 1, b: "2" }, { a: 1, b: 2 });
  });

  it("passes over an option that fits by reading nothing", () => {
    gives(s.union([s.object({ c: s.number().optional() }), A]), { a: 1 }, { a: 1 });
  });

  it("runs a user's rule once, also inside a stock one", () => {
    let calls = 0;
    const odd = s.not((value) => (calls++, value % 2 === 0));
    const resolver = s.union([s.object({ a: s.number().constraint(odd), b: s.number() }), A]);
    resolver.resolve({ a: 1, b: "x" });
    resolver.resolve({ a: 1, b: "x" });
    assert.strictEqual(calls, 2);
  });

  it("notes an open enum's unknown member, though a later option would take it", () => {
    const resolver = s.union([s.enum(["a"], { open: true }), s.string()]);
    const { notes } = s.audit(s.object({ k: resolver }), { k: "b" });
    assert.deepEqual(notes, [{ code: "unknown_member", path: ["k"], received: '"b"' }]);
  });
});

describe("an object whose keys differ from the last one's", () => {
  it("is held to strict by its own keys", () => {
    const Strict = s.object({ a: s.number(), b: s.number().optional() }).strict();
    gives(Strict, { a: 1, b: 2 }, { a: 1, b: 2 });
    gives(Strict, { a: 1, c: 2 }, { a: 1 }, "c unknown_key dropped");
    gives(Strict, { "": 2, a: 1 }, { a: 1 }, '[""] unknown_key dropped');
    gives(Strict, Object.assign(Object.create({ c: 2 }), { a: 1 }), { a: 1 });
  });

  it("is held to strict in any order, after every declared key, and with none declared", () => {
    const Pair = s.object({ a: s.number(), b: s.number() }).strict();
    const pair = { a: 1, b: 2 };
    gives(Pair, { b: 2, a: 1 }, pair);
    gives(Pair, { ...pair, c: 3 }, pair, "c unknown_key dropped");
    gives(Pair, pair, pair);
    const Bare = s.object({}).strict();
    polluted(0, "a", () => gives(Bare, { a: 1 }, {}, "a unknown_key dropped"));
  });

  it("keeps as data a further key that Object.prototype has too", () => {
    const Open = s.object({}).rest(s.unknown());
    const input = JSON.parse('{"x": 1, "__proto__": {"y": 2}, "toString": 3}');
    gives(Open, { x: 1, y: 2 }, { x: 1, y: 2 });
    gives(Open, input, input);
  });

  it("is matched loosely by its own keys", () => {
    const Loose = s.object({ userId: s.number() }).lenient({ keys: "loose" });
    gives(Loose, { user_id: 1 }, { userId: 1 });
    gives(Loose, { USERID: "x" }, { userId: 0 }, "USERID type defaulted");
    gives(Loose, { user_id: 1, USERID: 2 }, { userId: 0 }, "userId ambiguous defaulted");
  });

  it("is read by its keys if it is a literal, whatever tag it gives itself", () => {
    const One = s.object({ a: s.number() });
    gives(One, { a: 1, [Symbol.toStringTag]: "Map" }, { a: 1 });
    gives(One, Object.assign(new Map(), { a: 1 }), { a: 0 }, "type defaulted");
    gives(One, [].values(), { a: 0 }, "type defaulted");
  });
});

describe("a flatMap that has chosen before", () => {
  const versions = [s.object({ n: s.string() }), s.object({ v: s.number(), n: s.number() })];
  const Versioned = s.object({ v: s.number() }).flatMap(({ v }) => versions[v]);

  it("chooses by the whole first result, for is too", () => {
    assert.isTrue(Versioned.is({ v: 0, n: "a" }));
    assert.isFalse(Versioned.is({ v: 1, n: "a" }));
    gives(Versioned, { v: 1, n: "a" }, { v: 1, n: 0 }, "n type defaulted");
  });

  it("lists once a fault that both readings find", () => {
    gives(Versioned, { v: "1", n: 2 }, { v: 1, n: 2 }, "v type converted");
  });

  it("reports a choice that is no resolver", () => {
    gives(Versioned, { v: 2 }, { n: "" }, "threw defaulted");
  });
});

describe("a path that has been followed before", () => {
  it("reads nothing that Object.prototype has gained since", () => {
    assert.strictEqual(new s.SafeAny({ late: { b: 1 } }).at("late.b").numberValue(), 1);
    const Deep = s.object({ b: s.number().from("late.b").optional() });
    gives(Deep, { late: { b: 1 } }, { b: 1 });
    polluted("late", { b: 2 }, () => {
      assert.isFalse(new s.SafeAny({}).at("late.b").exists());
      gives(Deep, {}, {});
    });
  });

  it("keeps every key in the wrapper's path, and the digits of its number", () => {
    const doc = s.SafeAny.parseJSON('{"a": {"b": [{"c": 0.10000000000000000001}]}}');
    const found = doc.get("a").at("b[0].c");
    assert.deepEqual(found.path, ["a", "b", 0, "c"]);
    assert.strictEqual(found.stringValue(), "0.10000000000000000001");
    assert.strictEqual(
      found.get("d").error,
      "a.b[0].c.d: expected dictionary to read it from, got number",
    );
  });

  it("names the step that threw", () => {
    assert.match(new s.SafeAny({ a: throwing("b") }).at("a.b.c").error, /^a\.b: /);
  });
});

describe("a wrapper's value", () => {
  it("has its path on each issue, but not on the count of those that are not listed", () => {
    const list = new s.SafeAny({ data: ["x", "y", "z"] }).get("data");
    const resolved = withSettings({ maxIssues: 1 }, () => list.resolve(s.array(s.number())));
    assert.deepEqual(brief(resolved), ["data[0] type defaulted", "limit dropped"]);
    assert.strictEqual(resolved.error[0], "data[0]: expected number, got string");
  });

  it("is not opened if it is a wrapper itself", () => {
    const inner = new s.SafeAny({ at: new s.SafeAny(5) }).get("at");
    gives(s.number(), inner, 0, "at type defaulted");
  });
});
