import { describe, it } from "mocha";
import * as s from "../../src/index.js";
import { attr, belongsTo, Model, Safe } from "../../src/features/model/index.js";
import { assert } from "../support/assert.js";
import { brief, gives } from "../support/check.js";

const LONG = 2 ** 20 + 1;

describe("a list of over a million items", () => {
  /** A list, and how many of its indexes have been searched for a hole. */
  function watched() {
    const items = Array(LONG).fill({ a: 1 });
    const count = { searched: 0 };
    const has = (target, key) => (count.searched++, key in target);
    return { items, count, list: new Proxy(items, { has }) };
  }

  it("is not searched for holes by a pointer", () => {
    const { list, count } = watched();
    assert.deepEqual([new s.SafeAny(list).at("/0/a").native(), count.searched], [1, 0]);
  });

  it("is searched once, by all paths, messages and previews together", () => {
    const { list, count } = watched();
    const Row = s.object({ a: s.number().from("list[0].a"), list: s.boolean() });
    const { result, error } = s.array(Row).resolve([{ list }, { list }]);
    assert.deepEqual(result[1], { a: 1, list: false });
    assert.strictEqual(error[1], "[1].list: expected boolean, got array");
    assert.strictEqual(count.searched, LONG);
  });

  it("is searched only where it has grown, and refused if that is holes #long", () => {
    const { items, list, count } = watched();
    const message = () => s.boolean().resolve(list).error[0];
    message();
    items.push(1);
    assert.deepEqual([message(), count.searched], ["expected boolean, got array", LONG + 1]);
    items.length = 2 ** 32 - 1;
    assert.strictEqual(message(), "expected boolean, got array of over a million holes");
  });

  it("is taken once its holes are filled", () => {
    const Numbers = s.array(s.number().optional());
    const list = new Array(LONG);
    assert.strictEqual(Numbers.is(list), false);
    assert.strictEqual(Numbers.is(list.fill(0, 0, 10)), true);
    list.fill(0).length += 100;
    assert.strictEqual(Numbers.is(list), true);
  });

  it("is not filled in by unique when it is billions of holes", () => {
    assert.strictEqual(s.unique()([new Array(2 ** 32 - 1), []]), true);
  });
});

describe("texts that V8 hashes by length alone", () => {
  const text = (end) => "x".repeat(17_000) + end;

  /** What `body` gives, and whether any map or set took such a text as a key meanwhile. */
  function watchingKeys(body) {
    const { set } = Map.prototype;
    const { add } = Set.prototype;
    let collides = false;
    const watch = (method) =>
      function (key, value) {
        collides ||= typeof key === "string" && key.length > 16_383;
        return method.call(this, key, value);
      };
    [Map.prototype.set, Set.prototype.add] = [watch(set), watch(add)];
    try {
      return [body(), collides];
    } finally {
      [Map.prototype.set, Set.prototype.add] = [set, add];
    }
  }

  it("are compared by unique without being keys", () => {
    const test = s.unique("repeats");
    for (const wrap of [(item) => item, (item) => [item], (item) => ({ [item]: 1 })]) {
      const check = (...ends) => watchingKeys(() => test(ends.map((end) => wrap(text(end)))));
      assert.deepEqual(check("a", "b", "", text("")), [true, false]);
      assert.deepEqual(check("a", "b", "a"), ["repeats", false]);
    }
    const items = ["a" + text(""), "b" + text(""), "#0", "#1"];
    gives(s.array(s.string()).constraint(test), items, items);
  });

  it("serve as ids without being keys", () => {
    class Page extends Model {
      @attr(s.string()) id;
      @belongsTo(() => Page, { foreignKey: "next_id" }) next;
    }
    const pages = ["ab", "bc", "aa"].map(([id, next]) => ({ id: text(id), next_id: text(next) }));
    const [loaded, collides] = watchingKeys(() => new Safe().define(Page).load({ pages }));
    assert.deepEqual(brief(loaded), [
      "pages[2] constraint dropped",
      "pages[1].next_id missing dropped",
    ]);
    assert.strictEqual(loaded.find(Page, text("a")).next, loaded.all(Page)[1]);
    assert.strictEqual(collides, false);
  });
});

describe("a union inside a union's trial", () => {
  // To delete and add one key over and over costs V8 time in proportion to the map's size.
  it("forgets a repeated value without deleting it from a large map", () => {
    const Json = s.lazy(() => s.union([s.string(), s.array(Json), s.dictionary(Json)]));
    const data = { rows: Array.from({ length: 500 }, () => ({ on: "yes" })) };
    const real = Map.prototype.delete;
    const sizes = [];
    Map.prototype.delete = function (key) {
      if (key === "yes") sizes.push(this.size);
      return real.call(this, key);
    };
    try {
      gives(Json, data, data);
    } finally {
      Map.prototype.delete = real;
    }
    assert.deepEqual(new Set(sizes), new Set([1]));
  });
});
