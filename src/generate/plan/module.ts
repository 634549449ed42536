// What a generated module holds, as data.
import type { Dialect } from "../../base/convert/dialect.js";
import { type Graph, graphOf, namedBy } from "./graph.js";
import type { Definition, Plan } from "./plan.js";

export type RequestPart = "params" | "query" | "headers" | "requestBody";

export interface PlannedRoute {
  /** Such as `"GET /pets/{id}"`. */
  readonly name: string;
  readonly doc?: string;
  /** The options of a route that are text, such as `bodyFormat`. */
  readonly settings: Record<string, string | undefined>;
  readonly request: Map<RequestPart, Plan>;
  /** The bodies, under keys such as `"200"`, `"2XX"` and `"default"`. */
  readonly responses: Map<string, Plan>;
}

export interface PlannedContract {
  readonly routes: readonly PlannedRoute[];
  readonly baseURL: string;
  readonly doc?: string;
}

export interface PlannedModule {
  /** What it declares whether or not anything uses it. */
  readonly definitions: readonly Definition[];
  /** The default export. Without it, that is the first definition. */
  readonly contract?: PlannedContract;
  /** A dialect that is declared once. The plans that use it have this very object. */
  dialect?: Dialect;
}

export const requestsOf = ({ contract }: PlannedModule): Plan[] =>
  contract?.routes.flatMap((route) => [...route.request.values()]) ?? [];

export const responsesOf = ({ contract }: PlannedModule): Plan[] =>
  contract?.routes.flatMap((route) => [...route.responses.values()]) ?? [];

/** The definitions of a module, with all that they and its routes lead to. */
export const graphOfModule = (module: PlannedModule): Graph =>
  graphOf([...module.definitions, ...namedBy([...responsesOf(module), ...requestsOf(module)])]);

/** Each plan that is no part of another: those of the definitions, and those of the routes. */
export const rootsOf = (module: PlannedModule): Plan[] => [
  ...graphOfModule(module).met.map(({ plan }) => plan),
  ...responsesOf(module),
  ...requestsOf(module),
];

/** Puts what `change` makes of each of a module's roots in its place. */
export function changeRoots(module: PlannedModule, change: (plan: Plan) => Plan): void {
  const { met } = graphOfModule(module);
  // `change` may look into other definitions, and must find them as they were.
  const plans = met.map(({ plan }) => change(plan));
  for (const { request, responses } of module.contract?.routes ?? []) {
    for (const [status, plan] of responses) responses.set(status, change(plan));
    for (const [part, plan] of request) request.set(part, change(plan));
  }
  met.forEach((definition, index) => (definition.plan = plans[index] as Plan));
}
