// The check must fail on a planted break, also on one that lies close to a correction.
import { describe, it } from "mocha";
import { assert } from "../support/assert.js";
import { compare } from "./compare.js";
import { CORRECTIONS } from "./corrections.js";
import { isRecord } from "./places.js";
import { buildsFrom, RELEASES } from "./releases.js";
import { GROUPS } from "./trials.js";

/** A copy of a value in which `change` has replaced each single value. */
function mapped(value, change) {
  if (Array.isArray(value)) return value.map((item) => mapped(item, change));
  if (!isRecord(value)) return change(value);
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapped(item, change)]),
  );
}

const [first, second, third] = buildsFrom("301adf6");

/** The breaks of a changed release, held against the one before it, so that its own corrections apply. */
async function breaksOf(before, release, change, trials) {
  const planted = { ...release, ...change(release) };
  return (await compare(trials(planted), [before, planted], CORRECTIONS)).breaks;
}

/** Plants a change to each single value that `edit` gives. */
const editing = (change) => (s) => ({ edit: (...given) => mapped(s.edit(...given), change) });

/** One trial, of an edit that a correction has changed. */
const oneEdit = (name, input, shape, change) => () => [
  { name, input, units: [], run: (s) => s.edit(s.object(shape(s)).lenient(), input, change) },
];

const placesIn = (breaks) => breaks.map((line) => /path: \[ (.*?) \]/.exec(line)[1]).sort();

describe("the comparison", () => {
  const everyday = GROUPS["everyday resolvers"].trials;
  const changes = {
    "another value": (s) => ({ string: () => s.string().map((text) => text.trim()) }),
    "a new refusal": (s) => ({ integer: () => s.integer().constraint(s.min(0)) }),
    "a change near a correction": (s) => ({ setOf: (item) => s.setOf(item.map(() => "")) }),
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`fails on ${name}`, async () =>
      assert.isNotEmpty(await breaksOf(first, second, change, everyday)));
  }

  it("fails on a doubled duration, and on a changed integer beside it", async () => {
    const trials = oneEdit(
      "duration,integer",
      { took: "01:00:30", tries: 3 },
      (s) => ({ took: s.duration(), tries: s.integer() }),
      (row) => void (row.took = 26 * 3_600_000),
    );
    const plant = (changed) => editing((value) => changed[value] ?? value);
    const places = async (changed) =>
      placesIn(await breaksOf(second, third, plant(changed), trials));
    assert.deepEqual(await places({}), []);
    assert.deepEqual(await places({ 3: 4 }), ["'tries'"]);
    assert.deepEqual(await places({ "26:00:00": "52:00:00", 3: 4 }), ["'took'", "'tries'"]);
  });

  it("fails on a time that is 30 seconds late", async () => {
    const late = editing((value) =>
      typeof value === "string" ? value.replace(/^([\d-]{10} \d\d:\d\d)$/, "$1:30") : value,
    );
    const trials = oneEdit(
      "date",
      { at: "2024-01-31 10:00" },
      (s) => ({ at: s.date() }),
      (row) => void (row.at = new Date("2024-07-01T10:15:20Z")),
    );
    assert.deepEqual(await breaksOf(second, third, () => ({}), trials), []);
    assert.deepEqual(placesIn(await breaksOf(second, third, late, trials)), ["'at'"]);
  });

  it("fails where [] is no longer read as an object", async () => {
    const fussy = (s) => ({
      object(shape) {
        const Plain = s.object(shape);
        const notList = s
          .unknown()
          .constraint((value) => !Array.isArray(value) || "expected object, got array");
        return notList.pipe(Plain);
      },
    });
    const trials = () => [
      {
        name: "object",
        input: { a: [] },
        run: (s) =>
          s
            .object({ a: s.object({ n: s.integer().optional() }) })
            .lenient()
            .parse({ a: [] }),
      },
    ];
    assert.deepEqual(await breaksOf(second, third, () => ({}), trials), []);
    assert.deepEqual(placesIn(await breaksOf(second, third, fussy, trials)), ["'a'"]);
  });

  it("fails on a request with another query", async () => {
    const asDigit = ({ http }) => ({
      http: {
        ...http,
        createHttpClient: (contract, { fetch, ...options }) =>
          http.createHttpClient(contract, {
            ...options,
            fetch: (url, init) => fetch(url.replace("=true", "=1"), init),
          }),
      },
    });
    const breaks = await breaksOf(...buildsFrom(RELEASES.at(-1)), asDigit, () =>
      GROUPS.requests.trials().slice(0, 500),
    );
    assert.isNotEmpty(breaks);
    for (const line of breaks) assert.include(line, "was: 'true', now: '1'");
  });
});
