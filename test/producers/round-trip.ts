// A real system writes known values, `edit` changes each into every other, and the same system reads
// the result. A system is a list of forms and a function, `ask("write" | "read", batches)`, that
// answers each item of each batch: a value with the JSON text of `{ value }`, and such a text with its
// value, or with null if the parser refuses it.
import { execFileSync } from "node:child_process";
import { isDeepStrictEqual } from "node:util";
import { after, before, describe, it } from "mocha";
import * as s from "../../src/index.js";
import { assert } from "../support/assert.js";

export const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];

const same = (value) => value;

/** Each kind's values, in the plain form that the systems take and give, with the way to and from it. */
const KINDS = {
  date: {
    resolver: s.date(),
    values: [
      "2024-01-31T10:15:00Z",
      "2024-03-04T05:06:07.123Z",
      "2024-03-31T00:59:59.999Z",
      "2024-03-31T01:00:00Z",
      "2025-07-01T22:00:00.050Z",
      "2023-11-11T12:30:45.500Z",
      "2024-05-22T16:00:09Z",
      "1999-12-31T23:59:59Z",
    ].map(Date.parse),
    // Berlin's clocks show this time twice, so some forms cannot hold it and it is never the old one.
    targets: [Date.parse("2024-10-27T01:30:00Z")],
    fromPlain: (time) => new Date(time),
    toPlain: Number,
  },
  day: {
    resolver: s.day(),
    values: ["2024-01-31", "2024-03-04", "2024-02-29", "2023-11-11", "2025-05-22", "1999-12-01"],
  },
  duration: {
    resolver: s.duration(),
    values: [
      0,
      ...[500, 90 * SECOND, HOUR, DAY, DAY + 2 * HOUR + 184_005, 47 * HOUR, 14 * DAY].flatMap(
        (time) => [time, -time],
      ),
    ],
  },
  decimal: {
    resolver: s.decimal(),
    values: ["0", "0.05", "19.9", "-7.25", "1234", "-1234.56", "1234567.89"],
    toPlain: (text) => text.replace(/\.0*$|(?<=\.\d*[1-9])0+$/, ""),
  },
  boolean: { resolver: s.boolean(), values: [true, false] },
  base64: {
    resolver: s.base64(),
    values: ["01", "0102", "010203", "fbfffe01", "00fbff10deadbeef".repeat(10)],
    fromPlain: (hex) => Uint8Array.from(Buffer.from(hex, "hex")),
    toPlain: (bytes) => Buffer.from(bytes).toString("hex"),
  },
  list: { resolver: s.array(s.integer()), values: [[7], [7, 8, 9], [9, 8, 7], [7, 9], [7, 9, 4]] },
};

/**
 * A form for each of `hows`, which the system's own code explains. `more` may hold a `dialect`, a
 * `resolver`, a `step` (the milliseconds that the form cuts to), and `isOld`, to pick the old values.
 */
export const forms = (kind, hows, more = {}) => hows.map((how) => ({ kind, how, ...more }));

/** Each form in three zones, which the dialect names. */
export const inZones = (list) =>
  ["UTC", "Europe/Berlin", "America/New_York"].flatMap((zone) =>
    list.map((form) => ({ ...form, zone, dialect: { ...form.dialect, timeZone: zone } })),
  );

/** The same, and in a zone that only the text names. */
export const inAnyZone = (list) => [
  ...inZones(list),
  ...list.map((form) => ({ ...form, zone: "Asia/Kolkata" })),
];

/** The `ask` of a script that takes the batches on its standard input. */
export const script = (program, file) => (verb, batches) =>
  JSON.parse(
    execFileSync(program, [file, verb], {
      input: JSON.stringify(batches),
      encoding: "utf8",
      maxBuffer: Infinity,
    }),
  );

const recordOf = ({ kind, dialect, resolver = KINDS[kind].resolver }) =>
  s.object({ value: resolver }).lenient(dialect);
const plain = ({ kind }, value) => (KINDS[kind].toPlain ?? same)(value);

/** A date is cut towards the past, and a duration towards zero. Adding 0 turns -0 into 0. */
const cut = ({ kind, step }, value) =>
  step ? (kind === "date" ? Math.floor : Math.trunc)(value / step) * step + 0 : value;

/** The record's text once it holds `value`, or undefined if `edit` refuses. */
function edited(form, text, value) {
  const change = (record) => {
    if (form.kind === "list") record.value.splice(0, Infinity, ...value);
    else record.value = (KINDS[form.kind].fromPlain ?? same)(value);
  };
  try {
    return s.stringifyJSON(s.edit(recordOf(form), s.SafeAny.parseJSON(text), change));
  } catch (error) {
    if (error instanceof s.ResolveError) return undefined;
    throw error;
  }
}

/** Puts one question to the system for all rows, a batch to a form, and gives each row's answer. */
async function answers(ask, verb, rows, itemOf) {
  const batches = [...new Set(rows.map(({ form }) => form))].map((form) => ({
    form,
    items: rows.filter((row) => row.form === form).map(itemOf),
  }));
  return (await ask(verb, batches)).flat();
}

async function run(list, ask) {
  const wanted = list.flatMap((form) => {
    const { values, targets = [] } = KINDS[form.kind];
    const isOld = (value) => values.includes(value) && (form.isOld?.(value) ?? true);
    return [...values, ...targets].map((value) => ({ form, value, isOld: isOld(value) }));
  });
  const texts = await answers(ask, "write", wanted, ({ value }) => value);
  const written = wanted.map((row, at) => ({ ...row, own: texts[at] }));
  const originals = written.filter(({ isOld }) => isOld);
  const edits = originals.flatMap(({ form, value: was, own: old }) =>
    written
      .filter((row) => row.form === form && row.own !== old)
      .map(({ value, own }) => ({ form, was, value, old, own, text: edited(form, old, value) })),
  );
  const sent = edits.filter(({ text }) => text);
  const values = await answers(ask, "read", sent, ({ text }) => text);
  return { originals, edits, sent: sent.map((row, at) => ({ ...row, read: values[at] })) };
}

const FRACTION = /(?<=\d\d:\d\d:\d\d)[.,]\d+|(?<=:\d{9,})\.\d+/;

/** A record's text, whatever its escapes and its fraction of a second. */
const layoutOf = (text) => JSON.stringify(JSON.parse(text)).replace(FRACTION, "");

/** The same, however a day or an hour is padded, which `Jan 31 10:15` does not show. */
const unpadded = (text) => layoutOf(text).replace(/(?<=[" /])[0 ](?=\d)/g, "");

function isMisread({ form, was, old, value, read }) {
  // Postgres and Python write a fraction only if there is one, so the old text may show no room for it.
  const showsSeconds = form.kind === "date" && was % SECOND === 0 && !/:\d\d[.,]\d/.test(old);
  const shown = { ...form, step: form.step ?? (showsSeconds ? SECOND : undefined) };
  return read !== null && ![value, cut(shown, value)].some((own) => isDeepStrictEqual(read, own));
}

function assertAtMost(ceiling, rows) {
  const lines = rows.map(({ form, ...row }) =>
    [form.how, form.zone, JSON.stringify(row)].join(" "),
  );
  assert.isAtMost(rows.length, ceiling, lines.slice(0, 30).join("\n"));
}

/**
 * The tests of one system. `refusals` has the most edits that may be refused: `byEdit`, `bySystem`,
 * and apart from those, by the system for a value that is `tooFine` for the form's step.
 */
export function describeSystem(name, { forms: list, ask, refusals }) {
  describe(name, () => {
    let originals, edits, sent;
    const counts = {};
    const count = (what, rows) => ((counts[what] = rows.length), rows);
    before(async () => ({ originals, edits, sent } = await run(list, ask)));
    after(() => console.log(name, { edits: edits?.length, ...counts }));

    it("writes what is read as the known value", () => {
      const isWrong = ({ form, own, value }) => {
        const { result, success } = recordOf(form).resolve(s.SafeAny.parseJSON(own));
        return !success || !isDeepStrictEqual(plain(form, result.value), cut(form, value));
      };
      assertAtMost(0, originals.filter(isWrong));
    });

    it("reads no edited value as another", () => {
      assertAtMost(0, count("misread", sent.filter(isMisread)));
    });

    it("has few values that edit refuses to change", () => {
      const refused = edits.filter(({ text }) => !text);
      assertAtMost(refusals.byEdit, count("refusedByEdit", refused));
    });

    it("refuses few edited values", () => {
      const refused = sent.filter(({ read }) => read === null);
      const tooFine = refused.filter(({ form, value }) => cut(form, value) !== value);
      const others = refused.filter((row) => !tooFine.includes(row));
      assertAtMost(refusals.bySystem, count("refusedBySystem", others));
      assertAtMost(refusals.tooFine, count("refusedAsTooFine", tooFine));
    });

    it("would itself write 95% of the edited dates in that layout", () => {
      const isDated = ({ form }) => form.kind === "date" || form.kind === "day";
      const dates = count("dates", edits.filter(isDated));
      const unlike = dates.filter(({ text, own }) => !text || layoutOf(text) !== layoutOf(own));
      const padded = unlike.filter(({ text, own }) => text && unpadded(text) === unpadded(own));
      const others = unlike.filter((row) => !padded.includes(row));
      assertAtMost(dates.length * 0.05, count("inOtherLayout", others));
      assertAtMost(dates.length * 0.05, count("paddedOtherwise", padded));
    });
  });
}
