// The corrections that came with 5e23037.
import { toText } from "../../support/samples.js";
import { choosing, choosingOrRefusing, FORMS, readsMoreKeys } from "../choices.js";
import { outcomeOf } from "../compare.js";
import { ABSENT, decoded, isEqual, isRecord, valueAt, withChanged } from "../places.js";
import { jsonIn } from "../trials/requests.js";
import {
  escaped,
  HOUR,
  isEmpty,
  itemsOfSet,
  LIST_WANTED,
  NO_ITEM_KEYS,
  queryValue,
  requested,
} from "./common.js";

/** Broken JSON, or digits with commas or spaces between them. */
const MAY_BE_LIST = /^[[{]|^[\d.]+([, ][\d.]+)+$/;

/** For each decimal mark, the numbers that can only be read with the other one. */
const AGAINST_MARK = { ".": /,\d{1,2}$/, ",": /,.*[,.]/ };

/** The keys that the paths of random resolvers step into. */
const STEP = /^(inside|list\d|a)$/;

/** What a path steps into, as the object or the list that it stands for. */
function unpacked(given, key) {
  const value = STEP.test(key) ? decoded(given) : given;
  return /^list/.test(key) && isRecord(value) ? Object.values(value) : value;
}

/** Whether an option gave for a record what it gives for an empty one, besides keys that it passed on. */
function isCatchAll({ part, was, read }) {
  const [record, blank] = [decoded(part), read({}).value];
  return isRecord(record) && [blank, { ...blank, ...record }].some((it) => isEqual(it, was));
}

const longNumbersIn = (texts) => texts.flatMap((text) => text.match(/[\d.]{17,}/g) ?? []);

const isBase64 = (text) =>
  ["base64", "base64url"].some(
    (form) =>
      Buffer.from(text, form).toString(form).replace(/=/g, "") === text.replace(/[=\r\n]/g, ""),
  );

/** Whether a value is a reading of a part of the input, perhaps as a list's only item. */
function isReadFrom(value, part) {
  if (value instanceof Date) return typeof part === "string" && Date.parse(part) === +value;
  if (typeof value === "symbol") return false;
  if (typeof value !== "object" || value === null) {
    return typeof part !== "object" && (value === part || Number(value) === Number(part));
  }
  const items = isRecord(value) ? Object.values(value) : [...value];
  if (typeof part === "object") return !items.length;
  return (
    items.length === 1 && !isRecord(value) && (items[0] === null || isReadFrom(items[0], part))
  );
}

const wasEmpty = (was, trial) =>
  trial.parts.some((part) => isEmpty(part, trial) && isReadFrom(was, part));

const isLoneList = (value) => typeof value === "string" && MAY_BE_LIST.test(value);

export default [
  {
    title: "a lone item that may be a list",
    example: (s) => s.array(s.string()).lenient().parse("[a, b]"),
    was: ["[a, b]"],
    refuses: ({ message, came }) => LIST_WANTED.test(message) && isLoneList(came),
  },
  {
    title: "a lone item that may be nothing",
    example: (s) => s.array(s.string()).lenient().parse("null"),
    was: ["null"],
    refuses: ({ message, came }) => LIST_WANTED.test(message) && [false, "null"].includes(came),
  },
  {
    title: "a union of a list and its item",
    example: (s) =>
      s
        .union([s.array(s.integer()), s.integer()])
        .lenient()
        .parse("1 234"),
    was: [1234],
    now: 1234,
    ...choosing(
      ({ part, was, now }) => (part === false || isLoneList(part)) && isEqual(was, [now]),
    ),
  },
  {
    title: "a lone object that the item does not read",
    example: (s) =>
      s
        .array(s.object({ id: s.integer().optional() }))
        .lenient()
        .parse({ error: "Not found" }),
    was: [{}],
    refuses: ({ message, came }) => NO_ITEM_KEYS.test(message) && isRecord(decoded(came)),
  },
  {
    title: "a union's catch-all",
    example: (s) => s.union([s.object({}), s.object({ id: s.integer() })]).parse({ id: 1 }),
    was: {},
    now: { id: 1 },
    ...choosingOrRefusing(
      (change) => isCatchAll(change) || (!change.instead.issues && readsMoreKeys(change)),
    ),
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
    predicts: (was, trial) => wasEmpty(was, trial) && [null, undefined, ABSENT, ...trial.defaults],
  },
  {
    title: "an empty value where nothing is not allowed",
    example: (s) =>
      s
        .number()
        .lenient({ empty: [false] })
        .parse(false),
    was: 0,
    predicts: (was, trial) => wasEmpty(was, trial) && [[], new Set()],
    refuses: ({ came }, trial) => isEmpty(came, trial),
  },
  {
    title: "a number of over 15 digits",
    example: (s) => s.decimal().lenient().parse(s.SafeAny.parseJSON("99999999999999.99")),
    was: "99999999999999.98",
    now: "99999999999999.99",
    predicts: (was, { texts }) =>
      longNumbersIn(texts).filter((digits) => [Number(digits), `${Number(digits)}`].includes(was)),
    refuses: ({ message, came }, { texts }) =>
      /got (a fraction|number)$/.test(message) &&
      longNumbersIn(texts).map(Number).includes(Number(came)),
  },
  {
    title: "a number against the declared decimal mark",
    example: (s) => s.number().lenient({ decimal: "." }).parse("1,2"),
    was: 1.2,
    refuses: ({ message, came }, { dialects }) =>
      /at odds with the dialect's decimal/.test(message) &&
      dialects.some(({ decimal }) => AGAINST_MARK[decimal]?.test(came)),
  },
  {
    title: "an abbreviation of the declared zone",
    example: (s) =>
      s.date().lenient({ timeZone: "Asia/Shanghai" }).parse("Wed Jan 31 18:15:00 CST 2024"),
    was: new Date("2024-02-01T00:15Z"),
    now: new Date("2024-01-31T10:15Z"),
    predicts: (was, { dialects, texts }) =>
      was instanceof Date &&
      dialects.some(({ timeZone }) => timeZone === "Asia/Shanghai") &&
      texts.some((text) => / CST /.test(text) && Date.parse(text) === +was) && [
        new Date(was - 14 * HOUR),
      ],
  },
  {
    title: "a count that may be a date or a placeholder",
    example: (s) => s.date().parse(202403051400),
    was: new Date(202403051400),
    refuses: ({ code, came }) => code === "ambiguous" && /^(20\d{10}|-62135596800)$/.test(came),
  },
  {
    title: "text that no encoder of base64 writes",
    example: (s) => s.base64().parse("tea"),
    was: new Uint8Array([181, 230]),
    refuses: ({ message, came }) => /^expected Base64/.test(message) && !isBase64(came),
    ...choosing(({ part, was }) => was instanceof Uint8Array && !isBase64(part)),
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
    refuses: ({ message }) => /^the (default|repair) does not have the declared type/.test(message),
  },
  {
    title: "a default around `map` or `lazy`",
    example: (s) =>
      s
        .lazy(() => s.string().optional())
        .defaultsTo("a")
        .parse(undefined),
    was: undefined,
    now: "a",
    predicts: (was, { name, defaults }) =>
      [undefined, ABSENT].includes(was) &&
      /map|lazy|pipe/.test(name) &&
      /optional/.test(name) &&
      defaults,
  },
  {
    title: "`required()` over `map` or `flatMap`",
    example: (s) =>
      s
        .object({ a: s.unknown().flatMap(() => s.string().optional()) })
        .required()
        .parse({}),
    was: {},
    refuses: ({ code, came }, { name }) =>
      code === "missing" && came === undefined && /[mM]ap.*optional.*required/.test(name),
  },
  {
    title: "a path into JSON text or index keys",
    example: (s) =>
      s
        .object({ n: s.integer().from("a.n").optional() })
        .lenient()
        .parse({ a: '{"n":1}' }),
    was: {},
    now: { n: 1 },
    predicts(was, { make, input, isText, path, old, defaults }) {
      if (!make || ![ABSENT, null, ...defaults].some((it) => isEqual(it, was))) return [];
      const plain = withChanged(isText ? decoded(input) : input, unpacked);
      const outcomes = FORMS.map((form) => outcomeOf(() => make(old).parse(form(plain, old))));
      return outcomes.filter(({ issues }) => !issues).map(({ value }) => valueAt(value, path));
    },
    refuses: ({ message, path }, { input }) =>
      /^invalid JSON|^expected (object|array), got (string|object)$/.test(message) &&
      path.some((key, at) => {
        const step = valueAt(input, path.slice(0, at + 1));
        if (typeof step === "string") return STEP.test(key) && /^[[{]/.test(step);
        return /^list/.test(key) && isRecord(step);
      }),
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
    predicts: (was, { name, parts, path, old }) =>
      was === ABSENT &&
      /passthrough/.test(name) &&
      STEP.test(path.at(-1)) &&
      parts.filter(isRecord).flatMap((part) =>
        FORMS.map((form) =>
          old
            .unknown()
            .optional()
            .parse(form(part[path.at(-1)], old)),
        ),
      ),
  },
  {
    title: "an undeclared key in a query",
    example: async (s) =>
      (await requested(s, { query: { a: s.string() } }, { query: { a: "1", b: "2" } })).query,
    was: { a: ["1"], b: ["2"] },
    now: { a: ["1"] },
    predicts(_, trial) {
      const given = queryValue(trial);
      if (given !== ABSENT && trial.path[1] === "undeclared") return [ABSENT];
      const { more, ...declared } = isRecord(given) ? given : {};
      return more && [[escaped(JSON.stringify(declared))]];
    },
  },
  {
    title: "a `Set` in a query",
    example: async (s) =>
      (
        await requested(
          s,
          { query: { a: s.setOf(s.string()) } },
          { query: { a: new Set(["x", "y"]) } },
        )
      ).query.a,
    was: [escaped('["x","y"]')],
    now: ["x", "y"],
    predicts: itemsOfSet,
  },
  {
    title: "a body's keys that another option declares",
    example: async (s) => {
      const requestBody = s.union([s.object({}), s.object({ id: s.integer() })]);
      return (await requested(s, { requestBody }, { body: { id: 1 } })).body;
    },
    was: { json: {} },
    now: { json: { id: 1 } },
    predicts(was, { name, input, path: [part, , ...path], old }) {
      if (part !== "body" || was !== ABSENT || !/union/.test(name)) return [];
      const given = valueAt(input.body, path);
      return [toText(given), old.stringifyJSON(given)].map((text) => jsonIn(text).json);
    },
  },
];
