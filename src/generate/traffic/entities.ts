// A kind of record that several routes give is inferred once, from all its samples, and has a name.
import { readKey } from "../../base/core/keys.js";
import { isDictionary } from "../../base/core/values.js";
import { inferPlan } from "../infer/infer.js";
import { tally } from "../infer/scalars.js";
import { partsOf, rewriter } from "../plan/graph.js";
import { claimName, GLOBALS, USER_KEY } from "../plan/names.js";
import {
  type Definition,
  mapChildren,
  type Plan,
  type PlanOf,
  split,
  UNKNOWN,
} from "../plan/plan.js";
import { areAlike } from "./alike.js";

interface Entity {
  readonly members: PlanOf<"object">[];
  definition?: Definition;
}

/** Records with fewer fields, such as `{ id, name }`, may be alike by chance. */
const MIN_FIELDS = 3;

function entitiesIn(plans: readonly Plan[]): Entity[] {
  const records = [...partsOf(plans)]
    .filter((plan) => plan.kind === "object")
    .filter(({ fields, seen }) => fields.length >= MIN_FIELDS && seen?.values.every(isDictionary));
  const entities: Entity[] = [];
  for (const record of records) {
    const own = entities.find(({ members }) =>
      members.slice(0, 4).every((member) => areAlike(member, record)),
    );
    if (own) own.members.push(record);
    else entities.push({ members: [record] });
  }
  return entities.filter(({ members }) => members.length > 1);
}

const samplesOf = ({ members }: Entity): unknown[] =>
  members.flatMap(({ seen }) => seen?.values ?? []);

const VAGUE = /^(item|data|result|attribute|root|list|find|get|search)/i;

/** Words to name a record by: its own type, else the route that gives it, else its commonest role. */
function wordsFor(entity: Entity): readonly string[] {
  const { members } = entity;
  const [type, other] = new Set(
    samplesOf(entity).map((sample) => readKey(sample as object, "type")),
  );
  const roles = members.map(({ words = [] }) => words.map((word) => word.replace(/ item$/, "")));
  const telling = roles.filter((words) => !VAGUE.test(words.at(-1) ?? ""));
  const ofRoutes = telling.filter((words) => words.length === 1);
  const [[word] = []] = tally((ofRoutes.length ? ofRoutes : telling).map((words) => words.at(-1)));
  const words = telling.find((own) => own.at(-1) === word) ?? [roles[0]?.slice(-2).join(" ") ?? ""];
  if (typeof type === "string" && /^[a-z_]+$/.test(type) && other === undefined) {
    return [...words, type];
  }
  const isUser = members[0]?.fields.some(({ key }) => USER_KEY.test(key));
  return isUser && !ofRoutes.length ? [...words, "user"] : words;
}

/** A function that puts references to the shared records into these inferred plans. */
export function shareEntities(plans: readonly Plan[]): (plan: Plan) => Plan {
  const entities = entitiesIn(plans);
  const bySample = new Map(
    entities.flatMap((entity) => samplesOf(entity).map((sample) => [sample, entity])),
  );
  const taken = new Set(GLOBALS);
  // The records that are met the most get the shortest names.
  const ranked = entities.toSorted((a, b) => b.members.length - a.members.length);
  const names = new Map(ranked.map((entity) => [entity, claimName(wordsFor(entity), taken)]));

  function define(entity: Entity): Definition {
    if (entity.definition) return entity.definition;
    const name = names.get(entity) as string;
    const definition = (entity.definition = { plan: UNKNOWN, name });
    definition.plan = mapChildren(inferPlan(samplesOf(entity), [name]), share);
    return definition;
  }

  const share: (plan: Plan) => Plan = rewriter((plan) => {
    const [entity, ...others] = new Set(plan.seen?.values.map((sample) => bySample.get(sample)));
    if (plan.kind !== "object" || !entity || others.length) return plan;
    return { kind: "ref", to: define(entity), ...split(plan)[1] };
  });
  return share;
}
