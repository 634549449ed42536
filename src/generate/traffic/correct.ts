// Corrects a description's responses by those that a recording holds.
import { nameOf } from "../../base/core/values.js";
import { isSuccess } from "../../features/http/contract/contract.js";
import { inferPlan } from "../infer/infer.js";
import { rewriter } from "../plan/graph.js";
import { changeRoots, type PlannedModule, type PlannedRoute } from "../plan/module.js";
import { allows, type Plan, split, targetOf, withNote } from "../plan/plan.js";
import { Evidence, type Sighting } from "./evidence.js";
import type { Exchange } from "./har.js";
import type { Secrets } from "./secrets.js";

export interface Corrections {
  /** How many responses were compared. */
  readonly responses: number;
  /** Each as its place and what was seen there. */
  readonly list: readonly (readonly [place: string, evidence: string])[];
  /** How many keys came that the description lacks. */
  readonly newKeys: number;
}

/** The key of a route's body for a status. A 2xx that it lacks is added, with the body of another. */
function slotFor({ responses }: PlannedRoute, status: number): string | undefined {
  const keys = [`${status}`, `${Math.floor(status / 100)}XX`];
  const slot = [...keys, isSuccess(status) ? "" : "default"].find((key) => responses.has(key));
  if (slot !== undefined || !isSuccess(status)) return slot;
  const bodies = [...responses].filter(([key]) => key[0] === "2").map(([, plan]) => plan);
  const body = /^20[45]$/.test(`${status}`)
    ? undefined
    : bodies.find(({ kind }) => kind !== "undefined");
  responses.set(`${status}`, body ?? { kind: "undefined" });
  return `${status}`;
}

/** Forms that take all that a plan does and more, the narrowest first. */
function widerThan(form: Plan): Plan[] {
  if (form.kind === "object") return [{ ...form, isStrict: false }];
  if (form.kind === "integer") return [form, { kind: "number" }, { kind: "bigint" }];
  if (form.kind === "enum") return [{ ...form, isOpen: true }];
  if (form.kind !== "literal") return [form];
  const { value } = form;
  return [
    typeof value === "boolean"
      ? { kind: "boolean" }
      : { kind: "enum", values: [value], isOpen: true },
  ];
}

function widen(plan: Plan, { misfits, key }: Sighting, evidence: Evidence, secrets: Secrets): Plan {
  const [own, modifiers] = split(plan);
  const [form] = split(targetOf(plan));
  const kept = { ...modifiers, rules: [], nullable: allows(plan, "nullable") };
  const isOwnContainer = (value: unknown): boolean =>
    /^(object|array)$/.test(form.kind) && form.kind === nameOf(value);
  // The parts of the plan's own container have been corrected where they stand.
  const others = misfits.filter((value) => !isOwnContainer(value));
  const wider = widerThan(form);
  const taking = wider.find((each) => others.every(evidence.resolverOf(each).is));
  if (taking) return { ...taking, ...kept };
  const seen = inferPlan(secrets.conceal(others, key), [key]);
  if (seen.kind === "unknown") return seen;
  if (form.kind === "undefined") return { ...seen, lenient: {}, optional: true };
  const first = others.length < misfits.length ? (wider[0] as Plan) : own;
  const options = seen.kind === "union" ? [first, ...seen.options] : [first, seen];
  return {
    kind: "union",
    options: options.map((option) => ({ ...option, seen: undefined })),
    ...kept,
    seen: plan.seen,
  };
}

/** What a sighting shows, each as a phrase such as "absent in 12 of 40 responses". */
function findingsOf({ seen, absent, nulls, misfit, misfits }: Sighting, plan: Plan): string[] {
  const types = [...new Set(misfits.map(nameOf))].sort().join(" or ");
  const unfit =
    plan.kind === "undefined" ? "a body that is not declared" : `an unexpected ${types}`;
  const counts = [
    ["absent", absent.count],
    ["null", nulls.count],
    [unfit, misfit.count],
  ] as const;
  const total = `${seen.count} response${seen.count === 1 ? "" : "s"}`;
  return counts.flatMap(([what, count]) => (count ? `${what} in ${count} of ${total}` : []));
}

/** A union stays open only while its tag is a required literal in every option. */
function closeIfUntagged(plan: Plan): Plan {
  if (plan.kind !== "union" || plan.open === undefined) return plan;
  const isTagged = plan.options.map(targetOf).every((option) => {
    if (option.kind !== "object") return option.kind !== "union";
    const tag = option.fields.find(({ key }) => key === plan.open)?.plan;
    const isClosed = tag?.kind === "literal" || (tag?.kind === "enum" && !tag.isOpen);
    return isClosed && !tag.optional && !tag.nullable;
  });
  return isTagged ? plan : { ...plan, open: undefined };
}

/** Changes a module so that it takes the responses. `matched` has the name of each one's route. */
export function correct(
  module: PlannedModule,
  matched: ReadonlyMap<Exchange, string>,
  isLenient: boolean,
  secrets: Secrets,
): Corrections {
  const routes = new Map(module.contract?.routes.map((route) => [route.name, route]));
  const evidence = new Evidence(isLenient);
  const list: [string, string][] = [];
  let responses = 0;
  for (const [{ status, body, method }, name] of matched) {
    const route = routes.get(name) as PlannedRoute;
    const isRead = isSuccess(status) ? !route.settings.responseFormat : body?.exists();
    if (!body || body.error || !isRead || method === "HEAD") continue;
    const declared = route.responses.size;
    const slot = slotFor(route, status);
    if (route.responses.size > declared) {
      list.push([name, `answers ${status}, which is not declared`]);
    }
    if (slot === undefined) continue;
    evidence.add(route.responses.get(slot) as Plan, body.native(), `${name} ${slot} body`);
    responses++;
  }

  const mend = rewriter((own, old) => {
    const sighting = evidence.sightings.get(old);
    if (!sighting) return own;
    const plan = {
      ...own,
      seen: { key: sighting.key, values: [...sighting.scalars, ...sighting.misfits] },
    };
    const findings = findingsOf(sighting, plan);
    if (!findings.length) return plan;
    list.push([sighting.label, findings.join("; ")]);
    const wide = sighting.misfits.length ? widen(plan, sighting, evidence, secrets) : plan;
    const nullable = wide.nullable || sighting.nulls.count > 0;
    const optional = wide.optional || sighting.absent.count > 0;
    return withNote({ ...wide, nullable, optional }, `Corrected: ${findings.join("; ")}.`);
  });
  changeRoots(module, mend);
  changeRoots(module, rewriter(closeIfUntagged));
  list.sort(([a], [b]) => Number(a > b) - Number(a < b));
  return { responses, list, newKeys: evidence.newKeys.size };
}
