// An operation as a route of a contract.
import { quote, shorten } from "../../base/core/text.js";
import { namesIn, parseTemplate } from "../../features/http/contract/template.js";
import type { PlannedRoute, RequestPart } from "../plan/module.js";
import type { Plan, PlannedField } from "../plan/plan.js";
import { joinDoc } from "../schemas/docs.js";
import { baseOf, serverIn, spellPath } from "./addresses.js";
import { requestBodyOf, responsesOf } from "./bodies.js";
import { fieldsIn, parametersOf } from "./parameters.js";
import type { Operation, Importing } from "./source.js";

/** A parameter that a contract does not declare is any text or number, which says as much. */
const isPlainText = ({ plan }: PlannedField): boolean =>
  plan.kind === "unknown" || (plan.kind === "string" && !plan.rules?.length);

/** Undefined, with a warning, if a contract cannot hold the operation. `baseURL` is the contract's. */
export function routeFor(
  operation: Operation,
  baseURL: string,
  source: Importing,
): PlannedRoute | undefined {
  const { api, method, own, shared } = operation;
  const warn = (message: string): undefined => void source.warn(message, own);
  if (/OPTIONS|TRACE|QUERY/.test(method)) return warn(`a contract has no ${method}; left out`);
  const parameters = parametersOf(operation, source);
  const inPath = parameters.filter((each) => each.in === "path").map(({ name }) => name);
  const path = spellPath(operation.path, inPath);
  const template = parseTemplate(path);
  if (typeof template === "string" || /[\p{Cc}\u2028\u2029]/u.test(path)) {
    return warn(`a contract cannot spell the path ${quote(shorten(path, 100))}; left out`);
  }
  for (const place of parameters.map((each) => String(each.in))) {
    if (place === "cookie") warn("a cookie parameter is left out; send it in a cookie header");
    else if (!/^(path|query|header|body|formData)$/.test(place)) {
      warn(`a parameter in ${quote(shorten(place, 40))} is left out: there is no such place`);
    }
  }

  const mayHaveBody = !/GET|HEAD/.test(method);
  const hasBody = own.requestBody ?? parameters.some((each) => /body|form/.test(String(each.in)));
  if (hasBody && !mayHaveBody) warn(`a ${method} can send no body; the body is left out`);
  const body = mayHaveBody ? requestBodyOf(parameters, operation, source) : {};
  const { bodies, format } = responsesOf(operation, source);

  const fields = (place: string): PlannedField[] => fieldsIn(place, parameters, operation, source);
  const named = namesIn([...template.segments.flat(), ...(template.query ?? [])]);
  const fixed = new URLSearchParams(/\?([^#]*)/.exec(path)?.[1]);
  const label: Plan | undefined = body.types && {
    kind: "enum",
    values: body.types,
    isOpen: false,
    optional: body.plan?.optional,
  };
  const parts = {
    params: fields("path").filter((field) => named.includes(field.key) && !isPlainText(field)),
    query: fields("query").filter(({ key }) => !fixed.has(key)),
    headers: [...fields("header"), ...(label ? [{ key: "content-type", plan: label }] : [])],
  };
  const request = new Map<RequestPart, Plan>();
  for (const [part, own] of Object.entries(parts)) {
    if (own.length) request.set(part as RequestPart, { kind: "object", fields: own });
  }
  if (body.plan) request.set("requestBody", body.plan);

  const server = serverIn(own) ?? serverIn(shared) ?? baseOf(api);
  const hasBrackets = body.hasBrackets || parameters.some(({ style }) => style === "deepObject");
  if (hasBrackets) {
    warn(
      'for a deepObject, the route has the style "brackets": a list goes as a[]=x, and true as 1',
    );
  }
  return {
    name: `${method} ${path}`,
    doc: joinDoc([own.summary, own.description], own.deprecated === true),
    settings: {
      baseURL: server !== baseURL && /^https?:\/\/[^{]*$/.test(server) ? server : undefined,
      queryStyle: hasBrackets ? "brackets" : undefined,
      bodyFormat: body.format,
      responseFormat: format,
    },
    request,
    responses: bodies,
  };
}
