// The corrections that came with e0eecbf.
import { toText } from "../../support/samples.js";
import { choosing, readsMoreKeys } from "../choices.js";
import { ABSENT, decoded, isEqual, isRecord } from "../places.js";
import {
  assigned,
  edited,
  escaped,
  HOUR,
  isEmpty,
  itemsOfSet,
  keyOf,
  LIST_WANTED,
  NO_ITEM_KEYS,
  queryValue,
  requested,
} from "./common.js";

/** How many of an input's containers have become another kind of container in a result. */
function reshapings(input, result) {
  const given = decoded(input);
  const isList = Array.isArray(result) || result instanceof Set;
  if (isList ? isRecord(given) : isRecord(result) && Array.isArray(given)) return 1;
  if (!isRecord(given) || !isRecord(result)) return 0;
  return Object.keys(given).reduce((sum, key) => sum + reshapings(given[key], result[key]), 0);
}

/** Each notation of a duration, and the way to write milliseconds in it. */
const NOTATIONS = [
  [/^\d+m$/, (ms) => `${ms / 60_000}m`],
  [/^PT[\d.]+S$/, (ms) => `PT${ms / 1000}S`],
  [
    /^\d\d:\d\d:\d\d$/,
    (ms) =>
      `${Math.floor(ms / HOUR)}`.padStart(2, "0") +
      new Date(ms).toISOString().slice(13, ms % 1000 ? 23 : 19),
  ],
];

export default [
  {
    title: "a zero that is declared empty",
    example: (s) =>
      s
        .union([s.string(), s.array(s.string())])
        .lenient({ empty: [0] })
        .parse(0),
    was: [],
    now: "0",
    ...choosing(
      ({ part, was }, trial) => isEmpty(part, trial) && `${part}` === "0" && isEqual(was, []),
    ),
  },
  {
    title: "an encoded object as a lone item",
    example: (s) => s.array(s.string()).lenient().parse('{"error":"x"}'),
    was: ['{"error":"x"}'],
    refuses: ({ message, came }) =>
      LIST_WANTED.test(message) && typeof came === "string" && isRecord(decoded(came)),
  },
  {
    title: "a list where a path wants a key",
    example: (s) => s.object({ n: s.integer().from("a.n").optional() }).parse({ a: [1] }),
    was: {},
    refuses: ({ message, came }) =>
      message === "expected object, got array" && decoded(came)?.length > 0,
  },
  {
    title: "a union's option that reshapes a container",
    example: (s) =>
      s
        .union([s.array(s.integer()), s.dictionary(s.integer())])
        .lenient()
        .parse({ 3: "5" }),
    was: [5],
    now: { 3: 5 },
    ...choosing(({ part, was, now }) => reshapings(part, now) < reshapings(part, was)),
  },
  {
    title: "a lenient `union([array(Item), Item])`",
    example(s) {
      const Item = s.object({ id: s.integer() });
      return s
        .union([s.array(Item), Item])
        .lenient()
        .parse({ id: "1" });
    },
    was: [{ id: 1 }],
    now: { id: 1 },
  },
  {
    title: "a union's option that ignores late or deep keys",
    example: (s) =>
      s
        .union(["a", "b"].map((key) => s.array(s.object({ [key]: s.integer().optional() }))))
        .parse([...Array(8).fill({}), { b: 1 }])
        .at(-1),
    was: {},
    now: { b: 1 },
    ...choosing(readsMoreKeys),
  },
  {
    title: "a lone object that a union as the item does not read",
    example: (s) =>
      s
        .array(s.union([s.object({}), s.tuple([s.integer()])]))
        .lenient()
        .parse({ error: "Not found" }),
    was: [{}],
    refuses: ({ message, came }) => NO_ITEM_KEYS.test(message) && isRecord(decoded(came)),
  },
  {
    title: "a tag that only stands for a literal",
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
    example: (s) => s.decimal().pipe(s.number()).lenient({ decimal: "," }).parse("1,234"),
    was: 1234,
    now: 1.234,
  },
  {
    title: "a weekday before a doubtful date",
    example: (s) => s.day().lenient().parse("Mon 2024-07"),
    was: "2024-07-01",
  },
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
    predicts: (was, { texts }) =>
      texts.some((text) => /^[\d-]{10} \d\d:\d\d$/.test(text)) &&
      typeof was === "string" &&
      /^[\d-]{10} \d\d:\d\d:[\d.]+$/.test(was) && [was.slice(0, 16)],
  },
  {
    title: "a duration's notation",
    example: (s) => assigned(s, s.duration(), "01:00:00", 26 * 3_600_000),
    was: 93_600_000,
    now: "26:00:00",
    predicts: (was, { name, units, texts }) =>
      /duration/.test(name) &&
      typeof was === "number" &&
      [was, ...(units.includes("s") ? [was * 1000] : [])].flatMap((ms) =>
        NOTATIONS.filter(([pattern]) => texts.some((text) => pattern.test(text))).map(([, write]) =>
          write(ms),
        ),
      ),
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
    predicts: (was, { name, texts }) =>
      /base64/.test(name) &&
      typeof was === "string" &&
      texts.some((text) => /^[\w+/]+\n[\w+/]+=+$/.test(text)) && [
        was.padEnd(Math.ceil(was.length / 4) * 4, "="),
      ],
  },
  {
    title: "a header that is undefined or null",
    example: async (s) => (await requested(s, {}, { headers: { a: undefined } })).headers.a,
    was: "undefined",
    now: undefined,
    predicts: (was, { path }) => path[0] === "headers" && was === "undefined" && [ABSENT],
  },
  {
    title: "a body under another label",
    example: async (s) => {
      const call = { body: 1, headers: { "content-type": "text/xml" } };
      return (await requested(s, { requestBody: s.number() }, call)).body;
    },
    was: { json: 1 },
    refuses: ({ path }, { input: { headers, body } }) =>
      isEqual(path, ["headers", "content-type"]) &&
      (headers["Content-Type"] === "text/xml" ||
        (!/json/.test(headers["Content-Type"]) && /^"/.test(toText(body)))),
  },
  {
    title: "a list with a `delimiter` in a URL",
    example: async (s) => {
      const query = { a: s.array(s.integer(), { delimiter: "," }) };
      return (await requested(s, { query }, { query: { a: [1, 2] } })).query.a;
    },
    was: ["1", "2"],
    now: ["1%2C2"],
    predicts: (was, trial) =>
      Array.isArray(queryValue(trial)) &&
      /delimiter/.test(trial.fields[keyOf(trial)]) && [[was.join("%2C")]],
  },
  {
    title: "a `Set` under a key with brackets",
    async example(s) {
      const route = { query: { "a[b]": s.setOf(s.string()) } };
      const { query } = await requested(s, route, { query: { "a[b]": new Set(["x", "y"]) } });
      return Object.values(query);
    },
    was: [[escaped('["x","y"]')]],
    now: [["x", "y"]],
    predicts: itemsOfSet,
  },
  {
    title: 'a number in a URL under `decimal: ","`',
    example: async (s) => {
      const query = s.object({ a: s.number() }).lenient({ decimal: "," });
      return (await requested(s, { query }, { query: { a: 1.234 } })).query.a;
    },
    was: ["1.234"],
    now: ["1%2C234"],
    predicts: (was, trial) =>
      trial.dialects.some(({ decimal }) => decimal === ",") &&
      [queryValue(trial)].flat().every((given) => typeof given === "number") && [
        was.map((text) => text.replace(".", "%2C")),
      ],
  },
  {
    title: "a losing option's `map`",
    example(s) {
      let calls = 0;
      const counted = s.object({ a: s.integer().optional() }).map((value) => (calls++, value));
      s.union([counted, s.object({ b: s.integer() })]).parse({ b: 2 });
      return calls;
    },
    was: 0,
    now: 1,
  },
];
