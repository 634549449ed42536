// Trials of the HTTP client: a seeded route and a call to it. Their value is what `fetch` is given.
import { randomPlan } from "../../support/plans.js";
import { createRandom, damage } from "../../support/random.js";
import { buildResolver } from "../../support/resolvers.js";
import { sampleOf } from "../../support/samples.js";
import { decoded } from "../places.js";
import { membersOf, nameOf, seedsTo } from "./values.js";

const TEXTS = ["a", "", "a b&c=d", "a/b?c#d", "é😀", "50%+", "a,b", "[WIP]", "null", "007", "it's"];
const WHEN = new Date("2024-01-31T10:15:00Z");

/** Each field of a path, a query or a form, with values that a caller may give it. */
const SINGLES = [
  [(s) => s.string(), TEXTS],
  [(s) => s.integer(), [0, -3, 1234]],
  [(s) => s.number(), [1.5, 1.234, 1e21, -0.25]],
  [(s) => s.bigint(), [2n ** 63n, 7]],
  [(s) => s.decimal(), ["19.90", "1.234", 5]],
  [(s) => s.boolean(), [true, false]],
  [(s) => s.enum(["new", 1]), ["new", 1]],
  [(s) => s.date(), [WHEN, "2024-01-31"]],
];

const FIELDS = [
  ...SINGLES,
  [(s) => s.string().optional(), [...TEXTS, undefined]],
  [(s) => s.integer().nullable().optional(), [1, null, undefined]],
  [(s) => s.integer().optional().defaultsTo(5), [1, undefined]],
  [(s) => s.array(s.string()), [[], ["a"], ["a", "b c"], ["a,b"], ["[WIP]"], ["", "a"], ["null"]]],
  [(s) => s.array(s.integer()).optional(), [[], [1], [1, 2], undefined]],
  [(s) => s.array(s.integer(), { delimiter: "," }), [[1, 2], [3], "1,2"]],
  [(s) => s.array(s.boolean()), [[true, false]]],
  [(s) => s.setOf(s.string()), [new Set(["a", "b"])]],
  [(s) => s.tuple([s.number(), s.number()]), [[1.5, 2]]],
  [(s) => s.object({ a: s.string(), on: s.boolean() }), [{ a: "x y", on: true, more: 1 }]],
  [(s) => s.array(s.object({ id: s.integer() })), [[{ id: 1 }], [{ id: 1 }, { id: 2 }]]],
  [(s) => s.dictionary(s.string()), [{}, { "a b": "c", 0: "d" }]],
  [(s) => s.union([s.integer(), s.array(s.integer())]), [1, [1], [1, 2]]],
  [(s) => s.unknown(), ["a", 1, { a: [1] }]],
];

const FILES = [
  [(s) => s.instanceOf(Blob), [new Blob(["a"], { type: "text/csv" }), new File(["b"], "b.txt")]],
];

const DIALECTS = [
  undefined,
  undefined,
  { decimal: "," },
  { timeZone: "Asia/Tokyo" },
  { epoch: "s" },
];
const HEADERS = [undefined, { "X-Id": "7" }, { accept: "text/csv" }, { a: undefined, b: "b" }];
const LABELS = ["application/merge-patch+json", "application/csp-report", "text/plain", "text/xml"];

/** A record of some of the fields, and a value for it that may have a key too many. */
function recordOf(random, fields) {
  const names = [...new Set(random.some(3, () => random.pick(["a", "b", "page", "x y", "f[g]"])))];
  const drawn = names.map((name) => [name, ...random.pick(fields)]);
  const dialect = random.pick(DIALECTS);
  const more = random.chance(0.2) ? [["undeclared", "x"]] : [];
  return {
    dialects: dialect ? [dialect] : [],
    fields: Object.fromEntries(drawn.map(([name, make]) => [name, `${make}`])),
    make(s) {
      const record = s.object(Object.fromEntries(drawn.map(([name, make]) => [name, make(s)])));
      return dialect ? record.lenient(dialect) : record;
    },
    value: Object.fromEntries([...drawn.map(([name, , all]) => [name, random.pick(all)]), ...more]),
  };
}

function jsonOf(random, seed) {
  const plan = randomPlan(seed);
  const sample = sampleOf(plan, random);
  return {
    name: nameOf(plan),
    dialects: membersOf(plan, "dialect"),
    make: (s) => buildResolver(plan, { s }).resolver,
    value: random.chance(0.3) ? damage(random, sample, true) : sample,
  };
}

/** The values under each key of a query, all as they were escaped. */
function pairsOf(query = "") {
  const pairs = query
    .split("&")
    .filter(Boolean)
    .map((pair) => pair.split(/=(.*)/));
  const valuesOf = (name) => pairs.filter(([key]) => key === name).map(([, value]) => value);
  return Object.fromEntries(pairs.map(([key]) => [key, valuesOf(key)]));
}

/** JSON text as its value, since the order of keys says nothing. A long number becomes `#` and its digits. */
export function jsonIn(text) {
  const json = decoded(text, "#");
  return json === text ? text : { json };
}

async function contentOf(body) {
  if (body instanceof Blob) return { name: body.name, type: body.type, text: await body.text() };
  if (body instanceof URLSearchParams) return { form: pairsOf(`${body}`) };
  if (!(body instanceof FormData)) return body;
  return Promise.all([...body].map(async ([name, part]) => [name, await contentOf(part)]));
}

/** Makes a call with a client of a contract, and gives the request in plain data. */
export async function requestOf(s, contract, options, call) {
  let given;
  const fetch = async (...all) => ((given = all), Promise.reject(new Error("not sent")));
  const client = s.http.createHttpClient(contract, {
    baseURL: "https://api.test/v1",
    ...options,
    fetch,
  });
  const error = await call(client).catch((thrown) => thrown);
  if (!given) throw error;
  const [url, { headers, body, ...rest }] = given;
  const [path, query] = url.split(/\?(.*)/);
  const members = Object.entries({
    ...rest,
    path,
    query: pairsOf(query),
    headers: Object.fromEntries(new Headers(headers)),
    body: typeof body === "string" ? jsonIn(body) : await contentOf(body),
  });
  return Object.fromEntries(members.filter(([, member]) => member !== undefined));
}

/** A route and a call with only what every release has. */
function plainCall(random, seed) {
  const method = random.pick(["GET", "GET", "DELETE", "POST", "PUT", "PATCH"]);
  const [makeId, ids] = random.pick(SINGLES);
  const parts = {
    params: {
      dialects: [],
      make: (s) => s.object({ id: makeId(s) }),
      value: { id: random.pick(ids) },
    },
    query: random.chance(0.6) && recordOf(random, FIELDS),
    body: /^P/.test(method) && jsonOf(random, seed),
  };
  const label = parts.body && random.chance(0.15) && { "Content-Type": random.pick(LABELS) };
  return {
    method,
    path: random.pick(["/orders/:id", "/v:id/a.json", "/a/:id.json"]),
    parts,
    client: { headers: random.pick(HEADERS) },
    call: { headers: label || random.pick(HEADERS) },
  };
}

/** The same with styles, formats, braces and the options of `fetch`. */
function styledCall(random, seed) {
  const { method, parts, client, call } = plainCall(random, seed);
  const styles = [undefined, "repeat", "brackets", "comma"];
  const bodyFormat = parts.body ? random.pick(["json", "form", "multipart", "raw"]) : undefined;
  const body = {
    form: () => recordOf(random, FIELDS),
    multipart: () => recordOf(random, [...FIELDS, ...FILES, ...FILES]),
    raw: () => ({ dialects: [], value: random.pick(["a,b", new Blob(["a"]), Uint8Array.of(1)]) }),
  }[bodyFormat];
  return {
    method,
    path: random.pick([
      "/orders/{id}",
      "/Orders({id})/$value",
      "/{id}:cancel",
      "/api?do=get&id={id}",
    ]),
    parts: { ...parts, body: body?.() ?? parts.body },
    route: {
      bodyFormat,
      queryStyle: random.pick(styles),
      responseFormat: random.pick(["json", "text"]),
    },
    client: { ...client, queryStyle: random.pick(styles), redirect: "manual" },
    call: { ...call, cache: random.pick([undefined, "no-store"]) },
    isUnchecked: random.chance(0.1),
  };
}

const OPTION_OF = { params: "params", query: "query", body: "requestBody" };

const trialsOf = (draw) =>
  seedsTo(6000).map((seed) => {
    const { method, path, parts, route, client, call, isUnchecked } = draw(
      createRandom(seed),
      seed,
    );
    const present = Object.entries(parts).filter(([, part]) => part);
    const each = (entry) => Object.fromEntries(present.map(([name, part]) => entry(name, part)));
    const resolversOf = (s) => each((name, { make }) => [OPTION_OF[name], make?.(s)]);
    return {
      seed,
      name: `${method} ${path} ${parts.body?.name ?? ""}`,
      fields: parts.query.fields,
      make: resolversOf,
      dialects: present.flatMap(([, { dialects }]) => dialects),
      input: { ...call, ...each((name, { value }) => [name, value]) },
      run(s) {
        const contract = s.http.createHttpSchema({
          [`${method} ${path}`]: { ...route, ...resolversOf(s) },
        });
        const given = each((name, { value }) => [
          name,
          isUnchecked && name !== "params" ? s.http.unchecked(value) : value,
        ]);
        return requestOf(s, contract, client, (api) =>
          api[method.toLowerCase()](path, { ...call, ...given }),
        );
      },
    };
  });

export const REQUEST_TRIALS = {
  requests: { trials: () => trialsOf(plainCall), since: "301adf6" },
  "requests in each style and format": {
    trials: () => trialsOf(styledCall),
    since: "e0eecbf",
    least: 2000,
  },
};
