// API descriptions and bare schemas as a planned module.
import type { Dictionary } from "../../base/core/keys.js";
import { isDictionary } from "../../base/core/values.js";
import { graphOfModule, type PlannedModule, type PlannedRoute } from "../plan/module.js";
import type { Definition } from "../plan/plan.js";
import { Converter } from "../schemas/converter.js";
import { joinDoc } from "../schemas/docs.js";
import type { Documents } from "../schemas/documents.js";
import { endRecursions } from "../schemas/endless.js";
import { keywordsIn, type Schema } from "../schemas/keywords.js";
import { settleUnions } from "../schemas/tags.js";
import { baseOf } from "./addresses.js";
import { nameDefinitions } from "./naming.js";
import { operationsOf, tagsOf } from "./operations.js";
import { routeFor } from "./routes.js";
import { follow, type Importing, tableOf, wordFor } from "./source.js";

export interface DescriptionOptions {
  /** Whether responses keep their formats, bounds and closed enums. */
  readonly exact?: boolean;
  /** Chooses routes, by their names and their tags and ids. With it, unused schemas are left out. */
  readonly picks?: (route: string, labels: readonly string[]) => boolean;
  readonly warn: Importing["warn"];
}

export const isAPI = ({ swagger, openapi }: Dictionary): boolean =>
  swagger !== undefined || openapi !== undefined;

export const isSchema = (document: Dictionary): boolean =>
  keywordsIn(document).length > 0 ||
  ["$schema", "$defs", "definitions"].some((key) => key in document);

/** The schemas that a document names, with their names. */
function namedIn(document: Dictionary, source: Importing): [Schema, string][] {
  const components = follow(document.components, source) ?? {};
  return [document.definitions, document.$defs, components.schemas]
    .flatMap((table) => Object.entries(follow(table, source) ?? {}))
    .flatMap(([name, schema]): [Schema, string][] =>
      isDictionary(schema) ? [[schema, name]] : [],
    );
}

function routesOf(
  apis: readonly Dictionary[],
  baseURL: string,
  source: Importing,
  picks: DescriptionOptions["picks"],
): PlannedRoute[] {
  const routes = new Map<string, PlannedRoute>();
  for (const operation of apis.flatMap((api) => operationsOf(api, source))) {
    const { method, path, own } = operation;
    if (picks && !picks(`${method} ${path}`, [...tagsOf(operation), wordFor(operation)])) continue;
    const route = routeFor(operation, baseURL, source);
    if (route && routes.has(route.name)) source.warn("a route comes twice; the first is kept", own);
    else if (route) routes.set(route.name, route);
  }
  return [...routes.values()];
}

/** `roots` are descriptions, or else bare schemas, of which the first is the default export. */
export function planDescriptions(
  roots: readonly Dictionary[],
  documents: Documents,
  { exact, picks, warn }: DescriptionOptions,
): PlannedModule {
  const standsFor = new Map<Schema, Schema>();
  const shared = { documents, standsFor, onFault: warn };
  const responses = new Converter({ ...shared, manner: exact ? "strict" : "tolerant" });
  const requests = new Converter({ ...shared, manner: "strict", isRequest: true });
  const source = { documents, requests, responses, warn };

  const names = new Map(roots.flatMap((root) => namedIn(root, source)));
  const named = [...names.keys()];
  for (const schema of named) {
    // A name for a schema of another file is that schema's name.
    const [target] =
      Object.keys(schema).join() === "$ref" ? requests.parts.of([schema]).targets : [];
    if (!target || names.has(target) || roots.includes(target)) continue;
    standsFor.set(schema, target);
    names.set(target, names.get(schema) as string);
  }

  const [first = {}] = roots;
  const bare = isAPI(first) ? [] : roots.filter((root) => keywordsIn(root).length);
  for (const root of bare) if (typeof root.title === "string") names.set(root, root.title);
  const baseURL = baseOf(first);
  const doc = joinDoc([tableOf(first.info).title]);
  const contract = isAPI(first)
    ? { routes: routesOf(roots, baseURL, source, picks), baseURL, doc }
    : undefined;
  requests.finish();
  responses.finish();

  const used = new Set(graphOfModule({ definitions: [], contract }).met);
  const sent = new Map(
    [...requests.definitions].map(([definition, schema]) => [schema, definition]),
  );
  const received = new Set(responses.definitions.values());
  const declare = (schema: Schema): Definition => {
    const own = standsFor.get(schema) ?? schema;
    const forRequests = !received.has(own) && sent.get(own);
    return forRequests && used.has(forRequests) ? forRequests : responses.define(schema);
  };
  const definitions = [...bare, ...(picks ? [] : named)].map(declare);
  responses.finish();

  const module = { definitions, contract };
  settleUnions(module, new Map([...responses.hints, ...requests.hints]));
  endRecursions(module);
  nameDefinitions(responses, requests, names, documents, new Set(graphOfModule(module).met));
  return module;
}
