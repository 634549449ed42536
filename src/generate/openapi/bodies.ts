// The body of an operation's request, and those of its responses.
import type { Dictionary } from "../../base/core/keys.js";
import { quote, shorten } from "../../base/core/text.js";
import { isJSONType } from "../../features/http/contract/body.js";
import { partsOf } from "../plan/graph.js";
import { type Plan, UNKNOWN, withNote } from "../plan/plan.js";
import type { Converter } from "../schemas/converter.js";
import { keysTo } from "../schemas/documents.js";
import { isBinary } from "../schemas/keywords.js";
import { fieldsIn, type Parameter } from "./parameters.js";
import { follow, listOf, type Operation, type Importing, tableOf, wordFor } from "./source.js";

/** A body in one media type. */
interface Media extends Dictionary {
  readonly type: string;
}

export interface RequestBody {
  readonly plan?: Plan;
  readonly format?: "form" | "multipart" | "raw";
  /** The content types that it may have, unless the usual one will do. */
  readonly types?: readonly string[];
  readonly hasBrackets?: boolean;
}

const BROKEN = withNote(UNKNOWN, "Its reference could not be followed.");
const EMPTY: Plan = { kind: "undefined" };

const isForm = ({ type }: Media): boolean => type.startsWith("application/x-www-form-urlencoded");
const isMultipart = ({ type }: Media): boolean => type.startsWith("multipart/form-data");

/** The media types of a body, from OpenAPI's `content`, or from Swagger's `schema` and list of types. */
function mediaOf({ content, schema }: Dictionary, listed: unknown): Media[] {
  if (content) {
    const entries = Object.entries(tableOf(content));
    return entries.map(([type, media]) => ({ ...tableOf(media), type: type.toLowerCase() }));
  }
  const types = listOf(listed).length ? listOf(listed) : ["application/json"];
  return schema ? types.map((type) => ({ type: String(type).toLowerCase(), schema })) : [];
}

/** The media that are JSON, plain JSON first. Any type will do for a schema that is no file's. */
function jsonAmong(media: readonly Media[], { requests }: Importing): Media[] {
  const isJSON = ({ type, schema }: Media): boolean =>
    (isJSONType(type) || (/^(\*|application)\/\*$/.test(type) && !!schema)) &&
    !requests.parts.of([schema]).all.some(isBinary);
  return media.filter(isJSON).sort((a, b) => +isSpecial(a) - +isSpecial(b));
}

const isSpecial = ({ type }: Media): boolean =>
  !/^application\/json *(; *charset=.*)?$|\*/.test(type);

/** The plan for a body. An object in a body that has a name, outside the paths, is declared by that name. */
function planOf(schema: unknown, words: string[], side: Converter, { documents }: Importing): Plan {
  const own = tableOf(schema);
  const isShared = /^(components|responses)$/.test(keysTo(documents.placeOf(own))[0] ?? "");
  if (isShared && own.properties) return { kind: "ref", to: side.define(own) };
  return side.someFor([schema], { words, depth: 0 });
}

function swaggerForm(
  parameters: readonly Parameter[],
  operation: Operation,
  source: Importing,
): RequestBody {
  const fields = fieldsIn("formData", parameters, operation, source);
  if (!fields.length) return {};
  const media = mediaOf({ schema: true }, operation.own.consumes ?? operation.api.consumes);
  const hasFile = [...partsOf(fields.map(({ plan }) => plan))].some(({ kind }) => kind === "file");
  const needsParts = hasFile || (media.some(isMultipart) && !media.some(isForm));
  const optional = fields.every(({ plan }) => plan.optional);
  const words = [`${wordFor(operation)} form`];
  return {
    plan: { kind: "object", fields, optional, words },
    format: needsParts ? "multipart" : "form",
  };
}

export function requestBodyOf(
  parameters: readonly Parameter[],
  operation: Operation,
  source: Importing,
): RequestBody {
  const { own, api } = operation;
  const { requests } = source;
  const given = own.requestBody ?? parameters.find((each) => each.in === "body");
  if (!given) return swaggerForm(parameters, operation, source);
  const body = follow(given, source);
  if (!body) return { plan: BROKEN };
  const media = mediaOf(body, own.consumes ?? api.consumes);
  const json = jsonAmong(media, source);
  const holdsFile = ({ schema }: Media): boolean =>
    requests.parts
      .of([schema])
      .all.flatMap(({ properties }) => Object.values(tableOf(properties)))
      .some((field) => requests.parts.of([field, tableOf(field).items]).all.some(isBinary));
  const plain = [...json, ...media.filter(isForm)];
  const chosen = [
    ...plain.filter((each) => !holdsFile(each)),
    ...media.filter(isMultipart),
    ...plain,
  ][0];
  if (!chosen) return media.length ? { format: "raw" } : {};

  const words = [`${wordFor(operation)} request`];
  const plan = {
    ...planOf(chosen.schema, words, requests, source),
    optional: body.required !== true,
  };
  if (json.includes(chosen)) {
    const same = json.filter(({ schema }) => requests.parts.isSame(schema, chosen.schema));
    return { plan, types: isSpecial(chosen) ? same.map(({ type }) => type) : undefined };
  }
  const encodings = Object.values(tableOf(chosen.encoding));
  const hasBrackets = encodings.some((encoding) => tableOf(encoding).style === "deepObject");
  return { plan, format: isForm(chosen) ? "form" : "multipart", hasBrackets };
}

export interface Responses {
  readonly bodies: Map<string, Plan>;
  readonly format?: "text" | "raw";
}

/** A response's media by its status. Those of one whose reference is broken are undefined. */
function mediaByStatus(
  { own, api }: Operation,
  source: Importing,
): Map<string, Media[] | undefined> {
  const all = new Map<string, Media[] | undefined>();
  const produces = own.produces ?? api.produces;
  for (const [key, given] of Object.entries(follow(own.responses, source) ?? {})) {
    const status = key === "default" ? key : key.toUpperCase();
    if (/^([2-5](\d\d|XX)|default)$/.test(status)) {
      const response = follow(given, source);
      const media = response && mediaOf(response, produces);
      // Swagger gives a download no schema. What the operation produces tells it from an empty body.
      const others = status === "200" && !media?.length ? mediaOf({ schema: true }, produces) : [];
      all.set(status, others.length && !jsonAmong(others, source).length ? others : media);
    } else if (!/^(x-|1)/.test(key)) {
      source.warn(`the response ${quote(shorten(key, 40))} is left out: it is no status`, own);
    }
  }
  // With no other success, the default response is the success too.
  const hasSuccess = [...all.keys()].some((status) => status[0] === "2");
  if (!hasSuccess && all.has("default")) all.set("2XX", all.get("default"));
  return all;
}

export function responsesOf(operation: Operation, source: Importing): Responses {
  const { responses } = source;
  if (operation.method === "HEAD") return { bodies: new Map() };
  const all = mediaByStatus(operation, source);
  const offered = [...all].flatMap(([status, media = []]) => (status[0] === "2" ? media : []));
  const isText = offered.every(
    ({ type, schema }) =>
      type.startsWith("text/") &&
      !/event-stream/.test(type) &&
      !responses.parts.of([schema]).all.some(isBinary),
  );
  const other = isText ? "text" : "raw";
  const format = offered.length && !jsonAmong(offered, source).length ? other : undefined;
  const bodies = new Map<string, Plan>();
  for (const [status, media] of all) {
    const isSuccess = status[0] === "2";
    const [json] = /^(204|205|304)$/.test(status) ? [] : jsonAmong(media ?? [], source);
    const words = [`${wordFor(operation)} ${isSuccess ? "response" : "error"}`];
    const plan = json && responses.asRoot(planOf(json.schema, words, responses, source));
    const body = media ? (plan ?? (isSuccess ? EMPTY : undefined)) : BROKEN;
    if (body && !(isSuccess && format)) bodies.set(status, { ...body });
  }
  return { bodies, format };
}
