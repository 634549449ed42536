// The only differences from a release that pass. docs/upgrading.md has a row for each `title`.
//
// `example` gave the wrong result `was` at the release `wrongIn`. It gives `now`, or is refused.
// `covers` says which differences are of its kind. Once a correction is released, name that release
// in `since`: it then covers no result that differs from what that release gave.
import { fingerprint } from "../support/random.js";

const mentions = (pattern, value) => pattern.test(fingerprint(value));
const declares = (option, { dialects = [] }) => dialects.some((dialect) => dialect?.[option]);
const uses = (kinds, { name }) => new RegExp(kinds).test(name);

/** The wire value of a field `v` after a change to its record. */
const edited = (s, field, v, change) => s.edit(s.object({ v: field }).lenient(), { v }, change).v;
const assigned = (s, field, v, value) => edited(s, field, v, (row) => (row.v = value));
const differ = (pattern, { was, now }) =>
  fingerprint(was).replace(pattern, "") === fingerprint(now).replace(pattern, "");

const OF_5E23037 = [
  {
    title: "a lone item that may be a list",
    example: (s) => s.array(s.string()).lenient().parse("[a, b]"),
    was: ["[a, b]"],
    covers: (trial) => uses("array|setOf", trial) && mentions(/'[^']*([[{]|\d[, ]\d)/, trial.input),
  },
  {
    title: "a lone item that may be nothing",
    example: (s) => s.array(s.string()).lenient().parse("null"),
    was: ["null"],
    covers: (trial) => uses("array|setOf", trial) && mentions(/false|'null'/, trial.input),
  },
  {
    title: "a lone object that the item does not read",
    example: (s) =>
      s
        .array(s.object({ id: s.integer().optional() }))
        .lenient()
        .parse({ error: "Not found" }),
    was: [{}],
    covers: (trial) => uses("(array|setOf).*object", trial) && !!trial.failed,
  },
  {
    title: "a union's catch-all",
    example: (s) => s.union([s.object({}), s.object({ id: s.integer() })]).parse({ id: 1 }),
    was: {},
    now: { id: 1 },
    covers: (trial) => uses("union.*object", trial),
  },
  {
    title: "an empty value in another spelling",
    example: (s) =>
      s
        .integer()
        .nullable()
        .lenient({ empty: [0] })
        .parse("0"),
    was: 0,
    now: null,
    covers: (trial) => declares("empty", trial) && uses("nullable|optional|partial", trial),
  },
  {
    title: "an empty value where nothing is not allowed",
    example: (s) =>
      s
        .number()
        .lenient({ empty: [false] })
        .parse(false),
    was: 0,
    covers: (trial) => declares("empty", trial),
  },
  {
    title: "a number of over 15 digits",
    example: (s) => s.decimal().lenient().parse(s.SafeAny.parseJSON("99999999999999.99")),
    was: "99999999999999.98",
    now: "99999999999999.99",
    covers: ({ input }) => mentions(/[\d.]{17}/, input),
  },
  {
    title: "a number against the declared decimal mark",
    example: (s) => s.number().lenient({ decimal: "." }).parse("1,2"),
    was: 1.2,
    covers: (trial) => declares("decimal", trial) && trial.failed?.includes("ambiguous"),
  },
  {
    title: "an abbreviation of the declared zone",
    example: (s) =>
      s.date().lenient({ timeZone: "Asia/Shanghai" }).parse("Wed Jan 31 18:15:00 CST 2024"),
    was: new Date("2024-02-01T00:15Z"),
    now: new Date("2024-01-31T10:15Z"),
    covers: (trial) => declares("timeZone", trial) && mentions(/ CST /, trial.input),
  },
  {
    title: "a count that may be a date or a placeholder",
    example: (s) => s.date().parse(202403051400),
    was: new Date(202403051400),
    covers: (trial) => uses("date", trial) && mentions(/202403051400|62135596800/, trial.input),
  },
  {
    title: "text that no encoder of base64 writes",
    example: (s) => s.base64().parse("tea"),
    was: new Uint8Array([181, 230]),
    covers: (trial) => uses("base64", trial) && !!trial.failed,
  },
  {
    title: "Safetify's `Partial`",
    example: ({ safetify: { Partial, String } }) =>
      Partial({ a: String().defaultsTo("x") }).parse({}),
    was: { a: "x" },
    now: {},
  },
  {
    title: "Safetify's `isValidDate`",
    example: ({ safetify: { util } }) => util.isValidDate("2024-01-31"),
    was: false,
    now: true,
  },
  {
    title: "Safetify's `isDateLike`",
    example: ({ safetify: { util } }) => util.isDateLike("2024-01-31"),
    was: true,
    now: false,
  },
  {
    title: "a default or a repair of the wrong type",
    example: (s) =>
      s
        .string()
        .defaultsTo(() => 1)
        .optional()
        .parse(undefined),
    was: 1,
    covers: (trial) => uses("defaultsTo|constraint", trial),
  },
  {
    title: "a passed-through key that a path reads in part",
    example: (s) =>
      s
        .object({ n: s.number().from("a.n") })
        .passthrough()
        .parse({ a: { n: 1, m: 2 } }),
    was: { n: 1 },
    now: { n: 1, a: { n: 1, m: 2 } },
    covers: (trial) => uses("passthrough", trial) && !trial.failed,
  },
].map((correction) => ({ ...correction, wrongIn: "301adf6", since: "5e23037" }));

const OF_WRITING = [
  {
    title: "a stand-in that is moved or copied",
    example: (s) => edited(s, s.array(s.integer()), ["x", 1], ({ v }) => v.push(v.shift())),
    was: [1, 0],
  },
  {
    title: "hidden data that a change would delete",
    example: (s) => edited(s, s.array(s.integer()), "1,2,3", (row) => (row.v = row.v.concat(4))),
    was: [4],
  },
  {
    title: "a date that its layout cannot hold",
    example: (s) => assigned(s, s.date(), "Wed, 31 Jan 2024 10:15:00 GMT", new Date(500)),
    was: "Thu, 01 Jan 1970 00:00:00.500 GMT",
    now: "Thu, 01 Jan 1970 00:00:00 GMT",
    covers: (trial) => uses("date", trial) && differ(/(?<= \d\d:\d\d):[\d.]+|\s/g, trial),
  },
  {
    title: "a duration's notation",
    example: (s) => assigned(s, s.duration(), "01:00:00", 26 * 3_600_000),
    was: 93_600_000,
    now: "26:00:00",
    covers: (trial) =>
      uses("duration", trial) &&
      differ(/'(PT[\d.]+S|[\d.]+m|\d\d:[\d:.]+)'|(?<= )[\d.]+\b|\s/g, trial),
  },
  {
    title: "a decimal that came as a number",
    example: (s) => assigned(s, s.decimal(), 19.5, "21.50"),
    was: "21.50",
    now: 21.5,
  },
  {
    title: "base64 in lines",
    example: (s) => assigned(s, s.base64(), "aGVs\nbG8=", Uint8Array.of(104, 105)),
    was: "aGk",
    now: "aGk=",
    covers: (trial) => uses("base64", trial) && differ(/=|\s/g, trial),
  },
].map((correction) => ({ ...correction, wrongIn: "5e23037" }));

export const CORRECTIONS = [
  ...OF_5E23037,
  {
    title: "a zero that is declared empty",
    wrongIn: "5e23037",
    example: (s) =>
      s
        .union([s.string(), s.array(s.string())])
        .lenient({ empty: [0] })
        .parse(0),
    was: [],
    now: "0",
    covers: (trial) =>
      uses("union", trial) && declares("empty", trial) && mentions(/^'?0'?$/, trial.input),
  },
  {
    title: "an encoded object as a lone item",
    wrongIn: "5e23037",
    example: (s) => s.array(s.string()).lenient().parse('{"error":"x"}'),
    was: ['{"error":"x"}'],
    covers: ({ was, failed }) => !!failed && mentions(/[[{] '\{"/, was),
  },
  {
    title: "a list where a path wants a key",
    wrongIn: "5e23037",
    example: (s) => s.object({ n: s.integer().from("a.n").optional() }).parse({ a: [1] }),
    was: {},
    covers: ({ message }) => /^\S+: expected object, got array/.test(message ?? ""),
  },
  {
    title: "a union's option that reshapes a container",
    wrongIn: "5e23037",
    example: (s) =>
      s
        .union([s.array(s.integer()), s.dictionary(s.integer())])
        .lenient()
        .parse({ 3: "5" }),
    was: [5],
    now: { 3: 5 },
    covers: (trial) =>
      uses("union", trial) &&
      Array.isArray(trial.was) !== Array.isArray(trial.now) &&
      !trial.failed,
  },
  {
    title: "a union's option that ignores late or deep keys",
    wrongIn: "5e23037",
    example: (s) =>
      s
        .union(["a", "b"].map((key) => s.array(s.object({ [key]: s.integer().optional() }))))
        .parse([...Array(8).fill({}), { b: 1 }])
        .at(-1),
    was: {},
    now: { b: 1 },
  },
  {
    title: "a lone object that a union as the item does not read",
    wrongIn: "5e23037",
    example: (s) =>
      s
        .array(s.union([s.object({}), s.tuple([s.integer()])]))
        .lenient()
        .parse({ error: "Not found" }),
    was: [{}],
    covers: (trial) => uses("array.union", trial) && fingerprint(trial.was) === fingerprint([{}]),
  },
  {
    title: "a tag that only stands for a literal",
    wrongIn: "5e23037",
    example: (s) =>
      s
        .union([s.object({ ok: s.literal(true) })], { open: "ok" })
        .lenient()
        .parse({ ok: 1 }).ok,
    was: "unknown",
    now: true,
  },
  {
    title: "a numeral of ours behind `pipe`",
    wrongIn: "5e23037",
    example: (s) => s.decimal().pipe(s.number()).lenient({ decimal: "," }).parse("1,234"),
    was: 1234,
    now: 1.234,
  },
  {
    title: "a weekday before a doubtful date",
    wrongIn: "5e23037",
    example: (s) => s.day().lenient().parse("Mon 2024-07"),
    was: "2024-07-01",
  },
  ...OF_WRITING,
];
