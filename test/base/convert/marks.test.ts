import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { gives } from "../../support/check.js";

function reads(dialect, cases) {
  for (const [text, result] of Object.entries(cases))
    gives(s.number().lenient(dialect), text, result);
}

function refuses(dialect, texts) {
  for (const text of texts) gives(s.number().lenient(dialect), text, 0, "type defaulted");
}

describe("a dialect's units", () => {
  const money = { units: ["$", "€", "%"] };

  it("are dropped before or after a numeral, on either side of its sign", () => {
    reads(money, {
      $5: 5,
      "-$5": -5,
      "$-5": -5,
      "$ −5": -5,
      "5\xa0€": 5,
      "7.5 %": 7.5,
      "$.50": 0.5,
    });
    gives(s.decimal().lenient(money), "-$1,234.56", "-1234.56");
  });

  it("must be declared, single and at an end", () => {
    refuses({ units: ["$"] }, ["€5"]);
    refuses(money, ["$5%", "$$5", "$5$", "5$5", "1 $ 000", "$", "-$-5", "($5)", "$5-"]);
  });

  it("take no letter from a numeral", () => {
    reads({ units: ["e", "k"] }, { "1e3": 1000, "0x1e": 30, "5e": 5, "1e3e": 1000, "5k": 5 });
    refuses({ units: ["k", "m"] }, ["5K", "5km", "1k5"]);
  });

  it("match the longest first", () => {
    reads({ units: ["R", "R$", "Rs", "Rs.", "m", "mm"] }, { R$5: 5, "Rs.50": 50, "5mm": 5, R5: 5 });
  });

  it("do not make a fraction of an abbreviation's point", () => {
    refuses({ units: ["Rs", "S/"] }, ["Rs.50", "S/.50"]);
  });

  it("leave the decimal mark to be settled", () => {
    gives(s.number().lenient(money), "$1,234", 0, "ambiguous defaulted");
    reads({ ...money, decimal: "," }, { "1.234 €": 1234 });
  });
});

describe("accounting signs", () => {
  const ledger = { signs: "accounting", units: ["$"] };

  it("follow a numeral or enclose it", () => {
    gives(s.decimal().lenient({ signs: "accounting" }), "42.50-", "-42.50");
    gives(s.decimal().lenient({ signs: "accounting" }), "(50.00)", "-50.00");
    reads(ledger, { "5+": 5, "($5.00)": -5, "$ (5)": -5, "(5 $)": -5, "5- $": -5, "5$-": -5 });
  });

  it("must be declared", () => refuses(undefined, ["(3)", "3-"]));

  it("never come in twos, unpaired or after a point", () => {
    refuses(ledger, ["(-5)", "-(5)", "(5)-", "(5-)", "-5-", "+5-", "(+5)", "((5))", "(5", "5.-"]);
  });

  it("reach every numeric kind beneath the dialect", () => {
    const Row = s.object({ a: s.number(), b: s.integer(), c: s.bigint(), d: s.decimal() });
    gives(
      Row.lenient(ledger),
      { a: "($1.5)", b: "$2-", c: "($9007199254740993)", d: "$4.50-" },
      { a: -1.5, b: -2, c: -9007199254740993n, d: "-4.50" },
    );
  });
});
