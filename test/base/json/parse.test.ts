import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, it } from "mocha";
import { SafeAny, stringifyJSON } from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { fail, withSettings } from "../../support/check.js";
import { ENCODERS } from "../../support/encoders.js";
import { scaled } from "../../support/random.js";

const read = (input, options) => {
  const wrapper = SafeAny.parseJSON(input, options);
  assert.strictEqual(wrapper.error, null);
  return wrapper.native();
};

describe("JSON text", () => {
  const traps = fc.constantFrom(
    '"',
    "\\",
    '\\"',
    ":12345678901234567890,",
    "[NaN]",
    "1e20",
    "\0",
    "\x7f",
    "\x7f12345678901234567890",
    "__proto__",
    "$&",
  );
  const text = fc.array(fc.oneof(traps, fc.string())).map((parts) => parts.join(""));
  const big = fc.bigInt(2n ** 53n, 10n ** 40n).chain((size) => fc.constantFrom(size, -size));
  const double = fc
    .double({ noNaN: true, noDefaultInfinity: true })
    .filter((n) => !Object.is(n, -0) && (Math.abs(n) < 2 ** 53 || Math.abs(n) >= 1e21));
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      text,
      big,
      double,
      fc.boolean(),
      fc.constant(null),
      fc.array(tie("tree")),
      fc.array(fc.tuple(text, tie("tree"))).map(Object.fromEntries),
    ),
  }));

  it("agrees with JSON.parse on valid text, on both of its paths", () => {
    const property = fc.property(fc.jsonValue(), fc.constantFrom(0, 2, "\t"), (value, indent) => {
      const json = JSON.stringify(
        value,
        (_, item) => (Math.abs(item) >= 2 ** 53 && Math.abs(item) < 1e21 ? 0 : item),
        indent,
      );
      assert.deepEqual(read(json), JSON.parse(json));
      assert.deepEqual(read(`[${json},NaN]`), [JSON.parse(json), NaN]);
    });
    fc.assert(property, { seed: 3, numRuns: scaled(500) });
  });

  it("round-trips big integers, whatever strings stand around them", () => {
    const property = fc.property(tree, fc.constantFrom(0, 1), (value, indent) =>
      assert.deepEqual(read(stringifyJSON(value, indent)), value),
    );
    fc.assert(property, { seed: 4, numRuns: scaled(500) });
  });

  it("accepts exactly the soups of tokens that JSON.parse accepts", () => {
    const token = fc.constantFrom(
      ..."[]{}:, -.0e\\",
      '"a"',
      '"',
      "1",
      "true",
      "12345678901234567890",
      "\n",
    );
    const property = fc.property(fc.array(token, { maxLength: 7 }), (tokens) => {
      const json = tokens.join("");
      const { error } = SafeAny.parseJSON(json);
      if (error) assert.throws(() => JSON.parse(json), SyntaxError);
      else JSON.parse(json);
      assert.match(
        error ?? "invalid JSON at line 1, column 1",
        /^invalid JSON at line \d+, column \d+/,
      );
    });
    fc.assert(property, { seed: 5, numRuns: scaled(20000) });
  });

  it("makes a bigint of unsafe integers only", () => {
    assert.deepEqual(
      read("[9007199254740991,-9007199254740992,1e20,12345678901234567890.5,1e999]"),
      [2 ** 53 - 1, -(2n ** 53n), 1e20, 12345678901234567000, Infinity],
    );
    assert.deepEqual(
      read('{"a":11111111111111111111,"a":22222222222222222222,"1":33333333333333333333}'),
      { 1: 33333333333333333333n, a: 22222222222222222222n },
    );
    assert.deepEqual(Object.entries(read('{"__proto__":11111111111111111111}')), [
      ["__proto__", 11111111111111111111n],
    ]);
  });

  it("reads what servers put around and into JSON", () => {
    for (const json of [
      "\ufeff[1]",
      ")]}'\n[1]",
      ")]}',\n[1]",
      "while(1);[1]",
      "for(;;);[1]",
      "cb([1])",
      "a.b_$ ( [1] );\n",
      "/**/ typeof cb === 'function' && cb([1]);",
    ]) {
      assert.deepEqual(read(json), [1]);
    }
    assert.deepEqual(read('[NaN,Infinity,-Infinity,"NaN"]'), [NaN, Infinity, -Infinity, "NaN"]);
  });

  for (const [json, place, cause] of [
    ["", "1, column 1", "the text is empty"],
    ["\ufeff \n", "2, column 1", "the text is empty"],
    ['{"a": [1, 2', "1, column 12", "the text is cut short"],
    ['{"a": "tex', "1, column 11", "the text is cut short"],
    ["[tru", "1, column 2", "the text is cut short"],
    ["<!DOCTYPE html>", "1, column 1", "this is an HTML page or XML"],
    ['{"a":1}\r\n{"a":2}', "2, column 1", "more values follow, as in JSON Lines"],
    ["```json", "1, column 1", "a Markdown fence"],
    ["{} x", "1, column 4", "text follows the value"],
    ["{\n  // note\n}", "2, column 3", "comments are not JSON"],
    ["[1,\r]", "2, column 1", "a trailing comma"],
    ["cb({'a':1})", "1, column 5", "single quotes instead of double quotes"],
    ["{“a”:1}", "1, column 2", "curly quotes instead of double quotes"],
    ["{a:1}", "1, column 2", "expected a key in double quotes"],
    ['{"a" 1}', "1, column 6", "expected a colon"],
    ["[1 2]", "1, column 4", "expected a comma"],
    ['["a\nb"]', "1, column 4", "a control character in a string"],
    ['["C:\\dir"]', "1, column 5", "a bad escape in a string"],
    ['{"zip": 01234}', "1, column 10", "a number with a leading zero"],
    ["-007", "1, column 3", "a number with a leading zero"],
    ["[1.]", "1, column 3", "a malformed number"],
    ["[1.", "1, column 3", "the text is cut short"],
    ["[1e]", "1, column 3", "a malformed number"],
    ["[.5]", "1, column 2", "a malformed number"],
    ["[-.5]", "1, column 2", "a malformed number"],
    ["+1", "1, column 1", "a malformed number"],
    ["0x1F", "1, column 2", "a malformed number"],
    ["404 Not Found", "1, column 5", "text follows the value"],
    ['{"a": None}', "1, column 7", "Python's None, True or False"],
    ["[True, False]", "1, column 2", "Python's None, True or False"],
    ["None of these", "1, column 1", "expected a value"],
    ["undefined", "1, column 1", "undefined is not JSON"],
    ['{"a": undefined}', "1, column 7", "undefined is not JSON"],
    [
      '<br />\n<b>Warning</b>: oops<br />\n{"id":1}',
      "1, column 1",
      "other text comes before the JSON",
    ],
    ["Notice: oops\n[1]\n", "1, column 1", "other text comes before the JSON"],
    ['data: {"id":1}', "1, column 1", "other text comes before the JSON"],
    ['<script>f({"id":1})</script>', "1, column 1", "this is an HTML page or XML"],
    ["Error (404) not found", "1, column 1", "expected a value"],
  ]) {
    it(`says of ${JSON.stringify(json)}: ${cause}`, () => {
      const wrapper = SafeAny.parseJSON(json);
      assert.deepEqual(
        [wrapper.type, wrapper.error],
        ["null", `invalid JSON at line ${place}: ${cause}`],
      );
    });
  }

  it("runs repair only after a failure, and survives a bad one", () => {
    assert.deepEqual(read("[1]", { repair: () => fail() }), [1]);
    assert.deepEqual(read("[1,]", { repair: (json) => json.replace(",", "") }), [1]);
    for (const repair of [() => fail(), () => "[", () => 5]) {
      assert.match(
        SafeAny.parseJSON("[1,]", { repair }).error,
        /column 4: a trailing comma; repair did not help/,
      );
    }
  });

  it("names the limit that a text passes", () => {
    assert.strictEqual(
      SafeAny.parseJSON(`[${"9".repeat(1001)}]`).error,
      "an integer has more digits than maxDigits (1000)",
    );
    withSettings({ maxLength: 3 }, () => {
      for (const input of ["[12]", Buffer.from("[12]")])
        assert.strictEqual(SafeAny.parseJSON(input).error, "the text is longer than maxLength (3)");
    });
  });

  it("says so when given neither text nor bytes", () => {
    assert.strictEqual(
      SafeAny.parseJSON({ a: 1 }).error,
      "expected JSON text or bytes, got object",
    );
  });
});

describe("JSON bytes", () => {
  for (const [name, encode] of Object.entries(ENCODERS)) {
    it(`reads ${name} with and without a mark`, () => {
      for (const mark of ["", "\ufeff"]) {
        assert.strictEqual(read(encode(mark + '"一é😀"')), "一é😀");
        assert.strictEqual(read(encode(mark + "7")), 7);
      }
    });
    it(`says that ${name} is cut short inside a character`, () => {
      const bytes = Buffer.from(encode('"Zo😀')).subarray(0, -1);
      assert.strictEqual(
        SafeAny.parseJSON(bytes).error,
        "the text is cut short inside a character",
      );
    });
    it(`refuses broken ${name}, naming the cure`, () => {
      const bytes = Buffer.concat([
        encode('"a'),
        name === "UTF-8" ? Buffer.of(0xe9) : encode("\ud800"),
        encode('"'),
      ]);
      assert.match(
        SafeAny.parseJSON(bytes).error,
        new RegExp(`not valid ${name}; .*encoding option`),
      );
    });
  }

  it("says that bytes are compressed, and advises no encoding", () => {
    const json = JSON.stringify(Array.from({ length: 200 }, (_, id) => ({ id })));
    for (const [bytes, encoding] of [
      [gzipSync("{}")],
      [gzipSync("{}"), "windows-1252"],
      [deflateSync("{}")],
      [brotliCompressSync(json)],
    ]) {
      assert.strictEqual(
        SafeAny.parseJSON(bytes, { encoding }).error,
        "the bytes are not text; if they are compressed, as by gzip, decompress them first",
      );
    }
  });

  it("takes any buffer or view", () => {
    const { buffer } = Uint8Array.from(Buffer.from("12345"));
    assert.deepEqual([read(buffer), read(new DataView(buffer, 1, 2))], [12345, 23]);
  });

  it("reads a code page that the caller names", () => {
    assert.strictEqual(read(Buffer.of(0x22, 0x80, 0xe9, 0x22), { encoding: "windows-1252" }), "€é");
    assert.match(
      SafeAny.parseJSON(Buffer.from("1"), { encoding: "nope" }).error,
      /no known encoding/,
    );
  });
});

describe("stringifyJSON", () => {
  it("writes bigints as bare digits, inside wrappers too", () => {
    const wrapped = SafeAny.parseJSON('{"id":12345678901234567890}');
    assert.strictEqual(
      stringifyJSON([wrapped, wrapped.get("id"), new SafeAny(new Date(0)), "1n"]),
      '[{"id":12345678901234567890},12345678901234567890,"1970-01-01T00:00:00.000Z","1n"]',
    );
    assert.strictEqual(stringifyJSON(undefined), "null");
  });
});
