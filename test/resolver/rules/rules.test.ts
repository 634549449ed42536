import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives } from "../../support/check.js";

const [early, late] = [new Date(1), new Date(2)];
const cycle = { name: "a" };
cycle.self = cycle;

// name: [arguments, values that pass, values that fail]
const RULES = [
  ["min", [2], [2, 3n], [1.9]],
  ["min", [late], [late], [early]],
  ["max", [2n], [2, 2n], [3n]],
  ["gt", [2], [2.1], [2]],
  ["lt", [late], [early], [late]],
  ["between", [1, 2], [1, 2], [0, 3]],
  ["positive", [], [1], [0]],
  ["negative", [], [-1], [0]],
  ["nonNegative", [], [0], [-1]],
  ["multipleOf", [0.1], [0.3, -0.7, 0, 1e21, 5], [0.35, 0.1 + 0.2, 1e-9]],
  ["multipleOf", [5], [10], [11, 2.5]],
  ["minLength", [2], ["ab", "😀😀", [1, 2]], ["😀", [1]]],
  ["maxLength", [1], ["😀", "", []], ["ab", "\ud800\ud800", [1, 2]]],
  ["length", [2], ["a😀"], ["😀", "abc"]],
  ["nonEmpty", [], [" ", [0]], ["", []]],
  [
    "unique",
    [undefined],
    [
      [1, "1", 1n, null, "null"],
      [{ a: 1 }, { a: 2 }],
      [early, late],
      [new Map(), new Map()],
      [cycle, {}],
      [[1], { 0: 1 }],
    ],
    [
      [NaN, NaN],
      [
        { a: 1, b: [2] },
        { b: [2], a: 1 },
      ],
      [early, new Date(1)],
      [cycle, cycle],
      [{}, {}],
    ],
  ],
  ["unique", [(item) => item.id], [[{ id: 1 }, { id: 2 }]], [[{ id: 1, a: 1 }, { id: 1 }]]],
  ["nonBlank", [], [" a"], ["", " \n"]],
  ["matches", [/a/g], ["a", "a", "ba"], ["b"]],
  ["lowercase", [], ["é1"], ["É"]],
  ["uppercase", [], ["É1"], ["é"]],
  [
    "email",
    [],
    ["a.b+c@example.co.uk", "o'x@a-b.example"],
    [
      "a@b",
      "a..b@example.com",
      ".a@example.com",
      "a@-b.example",
      "a b@example.com",
      "@example.com",
      "a@b@example.com",
      `${"a".repeat(65)}@example.com`,
      "a@example.com\n",
    ],
  ],
  [
    "url",
    [],
    ["https://example.com/a?b#c", "mailto:a@example.com"],
    ["example.com", " https://example.com", "https://", "https://exa\nmple.com"],
  ],
  [
    "uuid",
    [],
    ["123e4567-e89b-42d3-A456-426614174000", "00000000-0000-0000-0000-000000000000"],
    ["123e4567-e89b-92d3-a456-426614174000", "123e4567e89b42d3a456426614174000"],
  ],
  [
    "uuid",
    [{ version: 7 }],
    ["017F22E2-79B0-7CC3-98C4-DC0C0C07398F"],
    [
      "123e4567-e89b-42d3-a456-426614174000",
      "017f22e2-79b0-7cc3-c8c4-dc0c0c07398f",
      "00000000-0000-0000-0000-000000000000",
      "ffffffff-ffff-ffff-ffff-ffffffffffff",
    ],
  ],
  ["hexColor", [{ alpha: false }], ["#fff", "#00FF00"], ["#ffff", "#00ff0080", "fff"]],
  ["hexColor", [{ alpha: true }], ["#fff", "#ffff", "#00ff0080"], ["#fffff"]],
  [
    "ip",
    [undefined],
    ["192.0.2.1", "::1", "::ffff:192.0.2.1"],
    ["192.0.2.256", "192.0.02.1", "1::2::3", "fe80::1%eth0", "1:2:3:4:5:6:7"],
  ],
  ["ip", [4], ["192.0.2.1"], ["::1"]],
  ["ip", [6], ["2001:db8::1"], ["192.0.2.1"]],
  ["hexColor", [], ["#fff", "#FFFF", "#00ff0080"], ["fff", "#fffff"]],
  ["base64Text", [], ["", "YQ==", "YWI=", "YWJj"], ["YQ", "Y===", "-_8=", "YQ==YQ=="]],
  ["jsonText", [], ["null", " {} "], ["", "NaN", "{"]],
  ["isoDate", [], ["2024-02-29"], ["2023-02-29", "2024-1-1"]],
  [
    "isoTime",
    [],
    ["10:15:00", "10:15:00.5+01:00", "23:59:60Z", "15:59:60-08:00"],
    ["24:00:00", "10:15", "10:15:60Z"],
  ],
  [
    "isoDateTime",
    [],
    ["2024-01-31T10:15:00Z"],
    ["2024-01-31T10:15:00", "2024-02-30T10:15:00Z", "2024-01-31 10:15:00Z"],
  ],
  ["dateFormat", ["%Y-%m-%d"], ["2024-02-29"], ["2023-02-29", "2024-2-9"]],
  [
    "dateFormat",
    ["%a %d.%b (%T%z) %%F"],
    ["Thu 29.Feb (10:00:00+0100) %F"],
    ["Thu 30.Feb (10:00:00Z) %F", "Thu 29xFeb (10:00:00Z) %F"],
  ],
  ["dateFormat", ["%I:%M %p %y"], ["12:30 PM 24"], ["13:30 PM 24"]],
  ["requiredKeys", [["a", "b"]], [{ a: undefined, b: 0 }], [{ a: 1 }]],
  ["requiredKeys", [["toString"]], [{ toString: 1 }], [{}]],
  ["forbiddenKeys", [["a"]], [{}], [{ a: null }]],
  ["exclusiveKeys", [["a", "b"]], [{}, { a: 1 }], [{ a: 1, b: 1 }]],
  ["atLeastOneKey", [["a", "b"]], [{ b: 1 }], [{}]],
  ["keyRequires", ["a", ["b"]], [{ b: 1 }, { a: 1, b: 1 }], [{ a: 1 }]],
  ["keyForbids", ["a", ["b"]], [{ b: 1 }, { a: 1 }], [{ a: 1, b: 1 }]],
  ["not", [s.min(2)], [1], [2]],
  ["implies", [s.min(10), s.multipleOf(5)], [3, 15], [12]],
];

describe("rules", () => {
  for (const [name, args, passing, failing] of RULES) {
    it(`${name} passes and fails the right values, with its own message or the caller's`, () => {
      const rule = s[name](...args);
      for (const value of passing)
        assert.strictEqual(rule(value), true, String(value?.length ? value : typeof value));
      for (const value of failing) {
        assert.match(rule(value), /must/);
        assert.strictEqual(s[name](...args, "mine")(value), "mine");
      }
    });
  }

  it("take a message in place of an optional first argument", () => {
    assert.deepEqual([s.ip("mine")("x"), s.unique("mine")([1, 1])], ["mine", "mine"]);
  });

  it("name the version or the alpha that they ask for", () => {
    assert.deepEqual(
      [s.uuid({ version: 4 })("x"), s.hexColor({ alpha: false })("#ffff")],
      ["must be a UUID of version 4", "must be a hex colour without alpha"],
    );
  });

  it("count a key as missing by missingIf", () => {
    const values = [{}, { a: undefined }, { a: null }, { a: 0 }, { a: 1 }];
    const passes = (missingIf) =>
      values.filter((value) => s.requiredKeys(["a"], { missingIf })(value) === true).length;
    assert.deepEqual(["absent", "undefined", "nullish", "falsy"].map(passes), [4, 3, 2, 1]);
  });

  it("work as constraints, with a repair", () => {
    gives(
      s.string().constraint(s.maxLength(2), (text) => text.slice(0, 2)),
      "abc",
      "ab",
      "constraint defaulted",
    );
    assert.deepEqual(s.date().constraint(s.min(late)).resolve(early).error, [
      "must be at least 1970-01-01T00:00:00.002Z",
    ]);
  });

  it("refuse arguments that make no sense", () => {
    const mistakes = [
      () => s.min(NaN),
      () => s.multipleOf(0),
      () => s.minLength(-1),
      () => s.uuid({ version: 9 }),
      () => s.uuid({ version: "v4" }),
      () => s.uuid(4),
      () => s.hexColor({ alpha: "no" }),
      () => s.hexColor(false),
      () => s.ip(5),
      () => s.dateFormat("%Q"),
      () => s.requiredKeys([]),
      () => s.requiredKeys(["a"], { missingIf: "null" }),
    ];
    for (const mistake of mistakes) assert.throws(mistake, TypeError);
  });

  it("get through 2 MB of hostile text", () => {
    const formats = [
      "email",
      "url",
      "uuid",
      "ip",
      "hexColor",
      "base64Text",
      "jsonText",
      "isoDate",
      "isoTime",
      "isoDateTime",
    ];
    for (const unit of ["a", "a.", "1", "=", "[", "0:"]) {
      for (const name of formats)
        assert.match(s[name]()(unit.repeat(2e6 / unit.length) + "@!!!"), /must/);
    }
  });
});

describe("a rule's options", () => {
  it("are refused when misspelt", () => {
    assert.throws(() => s.uuid({ verison: 4 }), TypeError, /options as in/);
    assert.throws(() => s.hexColor({ alfa: false }), TypeError, /options as in/);
  });
});
