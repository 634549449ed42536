import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const fenced = (json, language = "json") => "```" + `${language}\n${json}\n` + "```\n";

describe("JSON in a Markdown fence", () => {
  it("is read, with or without the language, and with its digits", () => {
    for (const language of ["json", "JSON", ""]) {
      const wrapper = s.SafeAny.parseJSON(fenced("[9007199254740993, true]", language));
      assert.deepEqual(wrapper.native(), [9007199254740993n, true]);
    }
    assert.strictEqual(s.SafeAny.parseJSON(fenced("null")).error, null);
    assert.deepEqual(s.SafeAny.parseJSON(fenced('["```"]')).native(), ["```"]);
  });

  it("stands for a container wherever JSON text does", () => {
    gives(s.array(s.string()).lenient(), fenced('["a", "b"]'), ["a", "b"]);
    const Reply = s.object({ n: s.integer().from("text.n").optional() }).lenient();
    gives(Reply, { text: fenced('{"n": 1}') }, { n: 1 });
  });

  it("is refused if it is broken, with the line of the fault", () => {
    assert.match(s.SafeAny.parseJSON(fenced('{"a":\n}')).error, /line 3/);
    gives(s.array(s.string()).lenient(), fenced('["a", '), [], "json defaulted");
  });

  it("is refused if it is not closed, since the reply may be cut short", () =>
    assert.match(s.SafeAny.parseJSON("```json\n12").error, /Markdown fence/));

  it("is not looked for in code of another language, or beside prose", () => {
    const code = fenced("[1]", "js");
    gives(s.array(s.string()).lenient(), code, [code]);
    assert.isNotNull(s.SafeAny.parseJSON(`${fenced("[1]")}Hope this helps`).error);
  });
});

describe("json, given bytes", () => {
  const Line = s.json(s.object({ sku: s.string() }));

  it("reads them as text", () => {
    gives(Line, new TextEncoder().encode('{"sku":"é"}'), { sku: "é" });
    gives(s.base64().pipe(Line), btoa('{"sku":"A"}'), { sku: "A" });
  });

  it("says when they are no text", () => {
    assert.match(Line.resolve(Uint8Array.of(0x1f, 0x8b, 8)).error[0], /compressed/);
  });
});
