import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives, withSettings } from "../../support/check.js";

function reads(dialect, cases) {
  for (const [text, result] of cases) gives(s.number().lenient(dialect), text, result);
}

function refuses(dialect, texts, code = "type") {
  for (const text of texts) gives(s.number().lenient(dialect), text, 0, `${code} defaulted`);
}

const says = (resolver, input, message) =>
  assert.deepEqual(resolver.resolve(input).error, [message]);

describe("a numeral", () => {
  it("may have several digits in each part", () => {
    reads(undefined, [
      ["+12", 12],
      ["+12.", 12],
      ["+12.25", 12.25],
      [".25", 0.25],
      ["12e10", 12e10],
      ["1e+2", 100],
      ["0x1f", 31],
      ["0o17", 15],
      ["0b101", 5],
    ]);
  });

  it("may have groups, of three or in the Indian way", () => {
    reads(undefined, [
      ["123 456", 123456],
      ["1,234,567,890.25", 1234567890.25],
      ["1’234’567", 1234567],
      ["1\u202f234,25", 1234.25],
      ["1,23,456", 123456],
      ["12,34,56,789.25", 123456789.25],
    ]);
  });

  it("has nothing before or after it", () => {
    refuses(undefined, [
      "10x1f",
      "0x1g",
      "0o18",
      "0b12",
      "1 1e3",
      "1234,567,890",
      "0,234,567",
      "1,234,567x",
      "123,45,678",
      "1,23,456x",
    ]);
  });

  it("is no bigint with other text around it", () => {
    for (const text of ["1 1e3", "1x1", "1,23,456x"])
      gives(s.bigint().lenient(), text, 0n, "type defaulted");
  });

  it("has a typesetter's marks only between whole groups", () =>
    refuses(undefined, ["1\u202f2", "1’2"]));

  it("is ambiguous with one comma before three digits", () =>
    refuses(undefined, ["1,234", "12,345", "123,456"], "ambiguous"));

  it("follows the declared decimal mark, and is ambiguous against it", () => {
    reads({ decimal: "." }, [
      ["+1.234", 1.234],
      ["12,345", 12345],
      ["1.5e3", 1500],
    ]);
    reads({ decimal: "," }, [
      ["12.345", 12345],
      ["1.2345", 1.2345],
      ["0.125", 0.125],
      ["1.5", 1.5],
    ]);
    refuses({ decimal: "," }, ["1234.567", "1,234,567"], "ambiguous");
    says(
      s.number().lenient({ decimal: "." }),
      "1,5",
      "expected number, got a point or comma at odds with the dialect's decimal",
    );
  });
});

describe("the limit on digits", () => {
  const limited = (body) => () => withSettings({ maxDigits: 20 }, body);
  const Big = s.bigint().lenient();

  it(
    "counts digits, and not signs or marks",
    limited(() => {
      gives(Big, "+10000000000000000000", 10n ** 19n);
      gives(Big, "10,000,000,000,000,000,000", 10n ** 19n);
      gives(Big, "10 000 000 000 000 000 000", 10n ** 19n);
      for (const text of [
        "100000000000000000000",
        "100 000 000 000 000 000 000",
        "0.00000000000000000001",
      ])
        says(s.number(), text, "expected number, got more digits than maxDigits (20)");
    }),
  );

  it(
    "counts the zeros that an exponent stands for",
    limited(() => {
      gives(Big, "1e19", 10n ** 19n);
      gives(Big, "1e20", 0n, "limit defaulted");
    }),
  );

  it(
    "is not blamed for long text that is no numeral",
    limited(() => {
      refuses(undefined, ["1 long sentence with words in it", "abcdef100000000000000000000"]);
    }),
  );
});

describe("a unit", () => {
  it("may stand inside a sign or a bracket, with a space", () => {
    reads({ units: ["$"], signs: "accounting" }, [
      ["- $ 5", -5],
      ["$ 5", 5],
      ["($ 5)", -5],
      ["(5 $ )", -5],
      ["5 $ -", -5],
    ]);
  });

  it("does not stand within the numeral", () => {
    refuses({ units: ["$"], signs: "accounting" }, [
      "-5$5",
      "5$5-",
      "5$-5",
      "1$000",
      "(5)5",
      "5(5)",
      "1e(5)",
      "5-5",
    ]);
  });

  it("may come before a bare fraction only if it ends in a currency sign", () => {
    reads({ units: ["US$"] }, [["US$.50", 0.5]]);
    refuses({ units: ["$b"] }, ["$b.50"]);
  });
});

describe("a number that is not read exactly", () => {
  it("says why", () => {
    says(s.number(), "9007199254740993", "expected number, got more digits than a number holds");
    says(
      s.integer(),
      "9007199254740992",
      "expected integer, got a number beyond 2^53; use bigint()",
    );
    says(s.integer(), 1.5, "expected integer, got a fraction");
    says(
      s.string(),
      2 ** 53,
      "expected string, got a number beyond 2^53, already rounded; read the text with parseJSON",
    );
  });

  it("lies beyond the largest safe integer", () => {
    gives(s.string().lenient(), Number.MAX_SAFE_INTEGER, "9007199254740991");
  });

  it("may be too small, behind any zeros", () => {
    for (const text of ["0.001e-400", "-1e-400"])
      assert.strictEqual(s.number().resolve(text).issues[0].code, "precision");
    gives(s.number().lenient(), "0.0e15", 0);
  });
});

describe("a value that is no text", () => {
  it("is taken as it is if it is a bigint", () =>
    assert.strictEqual(new s.SafeAny(5n).bigintOrNull(), 5n));

  it("makes no string if it is not finite", () => {
    for (const input of [NaN, Infinity]) gives(s.string().lenient(), input, "", "type defaulted");
  });
});

describe("a number in JSON text", () => {
  const resolved = (resolver, text) => {
    const { result, issues } = resolver.resolve(s.SafeAny.parseJSON(text));
    return [result, ...issues.map(({ code }) => code)];
  };

  it("is the nearest double, which is a loss only if it is whole or nothing is left", () => {
    for (const [text, ...expected] of [
      ["0.1234567890123456789", 0.12345678901234568],
      ["9007199254740993.5", 9007199254740994],
      ["9007199254740993.05", 9007199254740994],
      ["9007199254740993.0", 9007199254740992, "precision"],
      ["-9007199254740993.00", -9007199254740992, "precision"],
      ["1e-400", 0, "precision"],
    ]) {
      assert.deepEqual(resolved(s.number(), text), expected, text);
    }
  });

  it("is no integer if it has a fraction that a double would lose", () => {
    for (const name of ["integer", "bigint"]) {
      const { error, issues } = s[name]().resolve(s.SafeAny.parseJSON("1.00000000000000000001"));
      assert.deepEqual(error, [`expected ${name}, got a fraction`]);
      assert.strictEqual(issues[0].code, "type");
    }
  });
});
