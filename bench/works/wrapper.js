import { parsed, times, webhooks } from "../data.js";
import { safeany } from "../schemas.js";

const pullRequests = () => parsed(webhooks().find(({ name }) => name === "pull_request").examples);
const KEYS = ["pull_request", "head", "repo", "owner", "login"];
const PATH = KEYS.join(".");

const walking = (path) => ({
  async safeany() {
    const { SafeAny } = (await safeany()).s;
    return (input) =>
      new SafeAny(input)
        .get("pull_request")
        .get("head")
        .get("repo")
        .get("owner")
        .get("login")
        .stringOrDefault("");
  },
  async lodash() {
    const { default: get } = await import("lodash/get.js");
    return (input) => get(input, path, "");
  },
  async dlv() {
    const { default: dlv } = await import("dlv");
    return (input) => dlv(input, path, "");
  },
});

async function parseJSON() {
  const { SafeAny } = (await safeany()).s;
  return (text) => SafeAny.parseJSON(text).native();
}

const id = (n) => 1234567890123456789n + BigInt(n) * 7919000003n;
const post = (n) =>
  `{"id":${id(n)},"author_id":${id(n + 1)},"text":"Post number ${n}","likes":${n % 97},"reply_to":${n % 3 ? id(n + 2) : null},"media":[${id(n + 3)},${id(n + 4)}]}`;

export default {
  at: {
    title: "at, with a path of five keys",
    target: 1.2,
    inputs: pullRequests,
    contenders: {
      async safeany() {
        const { SafeAny } = (await safeany()).s;
        return (input) => new SafeAny(input).at(PATH).stringOrDefault("");
      },
      lodash: walking(PATH).lodash,
    },
  },
  get: {
    title: "five gets, against a path as text",
    inputs: pullRequests,
    contenders: walking(PATH),
  },
  getKeys: {
    title: "five gets, against a path as an array",
    inputs: pullRequests,
    contenders: walking(KEYS),
  },
  parse: {
    title: "parseJSON, webhook text",
    target: 0.85,
    inputs: () =>
      webhooks().flatMap(({ examples }) => examples.map((example) => JSON.stringify(example))),
    contenders: { safeany: parseJSON, "JSON.parse": async () => (text) => JSON.parse(text) },
  },
  ids: {
    title: "parseJSON, 64-bit ids",
    target: 1.5,
    inputs: () =>
      parsed(times(50, (page) => `{"posts":[${times(20, (n) => post(page * 20 + n)).join()}]}`)),
    contenders: {
      safeany: parseJSON,
      async "lossless-json"() {
        const { parse } = await import("lossless-json");
        const parseNumber = (digits) => (digits.length > 15 ? BigInt(digits) : Number(digits));
        return (text) => parse(text, null, parseNumber);
      },
      async "json-bigint"() {
        const { parse } = (await import("json-bigint")).default({ useNativeBigInt: true });
        return (text) => parse(text);
      },
      async "json-with-bigint"() {
        const { JSONParse } = await import("json-with-bigint");
        return (text) => JSONParse(text);
      },
    },
  },
};
