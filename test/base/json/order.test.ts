import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { resolveLines } from "../../../src/features/stream/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const { parseJSON } = s.SafeAny;
const SORTED = '{"17": 300, "4": 200, "9": 100}';
const inOrder = (resolver) => resolver.lenient({ order: "text" });

describe('order: "text"', () => {
  const List = inOrder(s.array(s.integer()));

  it("keeps the order of a list, wherever its text was read", () => {
    const items = [300, 200, 100];
    gives(List, parseJSON(SORTED), items);
    gives(List, SORTED, items);
    gives(s.json(List), SORTED, items);
    gives(List, parseJSON(`[{"2": ${SORTED}, "1": NaN}]`).at("[0].2"), items);
    gives(s.object({ d: List }), parseJSON(JSON.stringify({ d: SORTED })), { d: items });
    gives(List, parseJSON(String.raw`{"\u0032": 1, "1": 2}`), [1, 2]);
  });

  it("keeps it in a stream of lines", async () => {
    for await (const { result } of resolveLines([`${SORTED}\n`], List))
      return assert.deepEqual(result, [300, 200, 100]);
    assert.fail("no line was read");
  });

  it("keeps the order of a set and of a map, among other keys too", () => {
    const Members = inOrder(s.setOf(s.integer())).map((set) => [...set]);
    gives(Members, parseJSON('{"3": 1, "2": 5, "1": 1}'), [1, 5], '["1"] ambiguous dropped');
    const Keys = inOrder(s.mapOf(s.string(), s.unknown())).map((map) => [...map.keys()]);
    gives(Keys, parseJSON('{"b": "{\\"1\\":", "2": 0, "1": 0}'), ["b", "2", "1"]);
    gives(Keys, { b: 0, a: 0 }, ["b", "a"]);
  });

  it("keeps digits beside it, and each issue on its own key", () => {
    const text = '{"2": 0.10000000000000001, "1": "x"}';
    gives(
      inOrder(s.array(s.decimal())),
      parseJSON(text),
      ["0.10000000000000001", "0"],
      '["1"] type defaulted',
    );
  });

  it("is ambiguous with no text behind the value, unless there is one item", () => {
    gives(List, JSON.parse(SORTED), [200, 100, 300], "ambiguous converted");
    gives(List, { 4: 1 }, [1]);
    const changed = parseJSON('{"2": 1, "1": 2}');
    delete changed.native()[2];
    changed.native()[3] = 3;
    gives(List, changed, [2, 3], "ambiguous converted");
  });
});

describe("a list whose text had another order than its keys", () => {
  const List = s.array(s.integer()).lenient();
  const notesOf = (resolver, input) => s.audit(resolver, input).notes.map(({ code }) => code);

  it("is read by its keys without the option, which an audit notes", () => {
    const wrapper = parseJSON(SORTED);
    gives(List, wrapper, [200, 100, 300]);
    assert.deepEqual(notesOf(List, wrapper), ["converted", "dialect"]);
    assert.deepEqual(notesOf(s.json(List), SORTED), ["converted", "dialect"]);
  });

  it("is not noted if the order is kept, is the same, or is not known", () => {
    assert.deepEqual(notesOf(inOrder(List), parseJSON(SORTED)), ["converted"]);
    assert.deepEqual(notesOf(List, parseJSON('{"1": 1, "3": 1}')), ["converted"]);
    assert.deepEqual(notesOf(List, JSON.parse(SORTED)), ["converted"]);
  });
});
