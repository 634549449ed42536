// An operation's parameters, as the fields of its path, its query, its headers and its form.
import type { Dictionary } from "../../base/core/keys.js";
import { type PlannedField, targetOf } from "../plan/plan.js";
import { docOf } from "../schemas/docs.js";
import { follow, listOf, type Operation, type Importing, tableOf } from "./source.js";

export type Parameter = Dictionary & { readonly name: string };

/** The client writes the first two, and the third belongs in the client's own headers. */
const OWN_HEADERS = /^(accept|content-type|authorization)$/i;

const DELIMITERS = new Map<unknown, string>(
  Object.entries({
    csv: ",",
    ssv: " ",
    tsv: "\t",
    pipes: "|",
    spaceDelimited: " ",
    pipeDelimited: "|",
  }),
);

/** The keys that a caller puts in the query to be let in. */
function keysIn({ api, own }: Operation, source: Importing): Dictionary[] {
  const schemes = tableOf(api.securityDefinitions ?? tableOf(api.components).securitySchemes);
  return listOf(own.security ?? api.security)
    .flatMap((choice) => Object.keys(tableOf(choice)))
    .map((name) => follow(schemes[name], source) ?? {})
    .filter((scheme) => scheme.type === "apiKey" && scheme.in === "query")
    .map(({ name, description }) => ({ name, description, in: "query", type: "string" }));
}

/** Its own parameters replace those of its path. */
export function parametersOf(operation: Operation, source: Importing): Parameter[] {
  const given = [...listOf(operation.shared.parameters), ...listOf(operation.own.parameters)];
  const all = [...keysIn(operation, source), ...given.map((each) => follow(each, source))].filter(
    (each): each is Parameter => typeof each?.name === "string",
  );
  return [...new Map(all.map((each) => [`${String(each.in)} ${each.name}`, each])).values()];
}

/** The mark between a list's items, if they go in one value. */
function delimiterOf(parameter: Parameter, { api }: Operation): string | undefined {
  const { collectionFormat = "csv", style = "form", explode = style === "form" } = parameter;
  if (api.swagger) return DELIMITERS.get(collectionFormat);
  if (parameter.in !== "query") return ",";
  return explode || style === "deepObject" ? undefined : (DELIMITERS.get(style) ?? ",");
}

function fieldsFor(parameter: Parameter, operation: Operation, source: Importing): PlannedField[] {
  const { name, content, style = "form", explode = true } = parameter;
  const { requests } = source;
  const [media] = Object.values(tableOf(content));
  // In Swagger, a parameter is its own schema.
  const schema = parameter.schema ?? (media ? tableOf(media).schema : parameter);
  const spot = { words: [name], depth: 0 };
  const plan = requests.someFor([schema], spot);
  const optional = parameter.required !== true && parameter.in !== "path";
  requests.finish();
  const form = targetOf(plan);
  const isSpread = parameter.in === "query" && !media && style === "form" && explode;
  if (isSpread && form.kind === "object") {
    return form.fields.map((field) => ({
      ...field,
      plan: { ...field.plan, optional: optional || field.plan.optional },
    }));
  }
  const isObject = /^(object|dictionary)$/.test(form.kind);
  if (/^(matrix|label)$/.test(String(style)) || (isObject && !media && style !== "deepObject")) {
    source.warn(
      "the client cannot write a parameter in this style; an object goes as JSON text",
      parameter,
    );
  }
  const delimiter = delimiterOf(parameter, operation);
  let own = plan;
  if (form.kind === "array" && media) own = { kind: "json", item: plan };
  else if (form.kind === "array" && delimiter) own = { ...form, delimiter };
  return [{ key: name, plan: { ...own, optional }, doc: docOf([schema, parameter]) }];
}

/** The fields for the parameters that are in one place, such as `"query"`. */
export function fieldsIn(
  place: string,
  parameters: readonly Parameter[],
  operation: Operation,
  source: Importing,
): PlannedField[] {
  const fields = parameters
    .filter((each) => each.in === place && !(place === "header" && OWN_HEADERS.test(each.name)))
    .flatMap((each) => fieldsFor(each, operation, source));
  return [...new Map(fields.map((field) => [field.key, field])).values()];
}
