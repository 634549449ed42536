// What a route takes, as far as its recorded requests show.
import { inferPlan } from "../infer/infer.js";
import { namesCode, quantityOf } from "../infer/key-words.js";
import { keysIn } from "../infer/objects.js";
import { rewriter } from "../plan/graph.js";
import type { PlannedRoute, RequestPart } from "../plan/module.js";
import { type Plan, type PlannedField, UNKNOWN } from "../plan/plan.js";
import type { Exchange } from "./har.js";
import { looksLikeId } from "./ids.js";
import type { Secrets } from "./secrets.js";
import { FILE, listsOf, type Sent, sentBy } from "./sent.js";

type Lists = Record<string, unknown[]>;

/** The kind of the values that a query or a form had under a key. They were all sent as text. */
function kindOf(values: readonly unknown[], key: string): Plan {
  if (values.includes(FILE)) return { kind: "file" };
  const filled = values.filter(Boolean).map(String);
  const are = (pattern: RegExp): boolean =>
    filled.length > 0 && filled.every((text) => pattern.test(text));
  if (are(/^(true|false)$/)) return { kind: "boolean" };
  const isLabel =
    namesCode(key) || /^(q|query|search|term)$|(name|pass|password|token|key)$/i.test(key);
  if (isLabel || filled.length < values.length || quantityOf(key) === "money") {
    return { kind: "string" };
  }
  if (are(/^-?(0|[1-9]\d{0,14})$/)) {
    return { kind: quantityOf(key) === "measure" ? "number" : "integer" };
  }
  return { kind: "string" };
}

/** Each is optional: a recording does not show which of them the API insists on. */
function fieldsIn(samples: readonly Lists[], secrets: Secrets, skipped?: string): PlannedField[] {
  const isData = (key: string): boolean =>
    looksLikeId(key, true) ||
    key.split(/[[\]]/).some((part) => secrets.isIn(part)) ||
    /[{"\s]/.test(key);
  return keysIn(samples)
    .filter((key) => key && key !== skipped && !isData(key))
    .map((key) => {
      const lists = samples.flatMap((sample) =>
        Object.hasOwn(sample, key) ? [sample[key] ?? []] : [],
      );
      const item = kindOf(lists.flat(), key);
      const isList = key.endsWith("[]") || lists.some((list) => list.length > 1);
      return { key, plan: { ...(isList ? { kind: "array", item } : item), optional: true } };
    });
}

/** A plan for what is sent: in the wire's own types, and with no enum, since callers choose the values. */
const forSending = (): ((plan: Plan) => Plan) =>
  rewriter((plan) => {
    const { nullable, optional, seen } = plan;
    const isText = seen?.values.every((value) => typeof value === "string");
    if (/^(enum|json)$/.test(plan.kind) || (isText && plan.kind !== "string")) {
      return { kind: "string", nullable, optional };
    }
    return plan.kind === "date" && !plan.lenient
      ? { kind: "number", nullable, optional }
      : { ...plan, notes: [] };
  });

function jsonPlan(bodies: readonly Sent[], method: string, word: string, secrets: Secrets): Plan {
  const samples = secrets.conceal(bodies.map(({ value, document }) => document ?? value));
  const inferred = inferPlan(samples, [`${word} input`]);
  // A recursive body is seldom seen whole.
  const plan = inferred.kind === "ref" ? UNKNOWN : forSending()(inferred);
  if (method !== "PATCH" || plan.kind !== "object") return plan;
  return {
    ...plan,
    fields: plan.fields.map((field) => ({ ...field, plan: { ...field.plan, optional: true } })),
  };
}

/** The request of a route, from its calls. `fixedKey` is in the route's own query. */
export function requestOf(
  calls: readonly Exchange[],
  word: string,
  secrets: Secrets,
  fixedKey?: string,
): Pick<PlannedRoute, "request" | "settings"> {
  const request = new Map<RequestPart, Plan>();
  const query = fieldsIn(
    calls.map(({ url }) => listsOf(url.searchParams)),
    secrets,
    fixedKey,
  );
  if (query.length) request.set("query", { kind: "object", fields: query });
  const method = calls[0]?.method ?? "";
  const all = method === "GET" ? [] : calls.flatMap((call) => sentBy(call) ?? []);
  const format = all[0]?.format;
  const bodies = all.filter((body) => body.format === format);
  if (format && format !== "raw") {
    const plan: Plan =
      format === "json"
        ? jsonPlan(bodies, method, word, secrets)
        : {
            kind: "object",
            fields: fieldsIn(
              bodies.map(({ value }) => value as Lists),
              secrets,
            ),
            words: [`${word} form`],
          };
    request.set("requestBody", { ...plan, optional: all.length < calls.length });
  }
  return { request, settings: { bodyFormat: format === "json" ? undefined : format } };
}
