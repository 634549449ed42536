// Folds the URLs of a recording into routes, by finding the segments that are parameters.
import { safely } from "../../base/core/keys.js";
import { isSuccess } from "../../features/http/contract/contract.js";
import { inferPlan } from "../infer/infer.js";
import { wordsIn } from "../plan/names.js";
import { type Plan, targetOf } from "../plan/plan.js";
import { areAlike } from "./alike.js";
import { type Exchange, pathOf } from "./har.js";
import { looksLikeId } from "./ids.js";
import { forEachText, type Secrets } from "./secrets.js";

/** Plain text, or a parameter with the text around it, as in `{id}.json` or `Orders({id})`. */
export type Segment =
  string | { readonly isId: boolean; readonly start: string; readonly ending: string };

interface FoldedCall {
  readonly exchange: Exchange;
  /** Decoded. */
  readonly texts: readonly string[];
  readonly folded: Segment[];
  shape?: Plan;
}

/** Keys under which a value names the thing that holds it. A `type` often repeats a route's own word. */
const NAMING =
  /^(id|uid|uuid|name|login|username|slug|key|handle|tag|code|sku|sha|path|symbol|ref|branch)$/;
const PEOPLE =
  /^(users|u|accounts|profiles|members|customers|people|orgs|organizations|contacts|tenants)$/i;
const NO_PERSON =
  /^(me|self|current|search|list|all|new|count|log-?(in|out)|sign_?(in|up)|register|invite|export|import|bulk|batch)$/i;
/** After these comes a token that was sent to someone. */
const BEFORE_TOKEN = /^(reset|invite|token|verify|confirm|activate|unsubscribe|share)$/i;
/** A key in brackets, as OData writes it, or a name before an ending. */
const AROUND =
  /^(?<start>[A-Za-z][\w.]*\((?:[a-z]*')?)(?<key>.+?)(?<close>'?\))$|^(?<name>.*?)(?<ending>\.(?:json|xml|php|aspx?|do))?$/s;

/** The start of a path that says which API it is, such as `/api/v2` or `/2010-04-01`. */
export const isPrefix = (text: string): boolean =>
  /^(api|apis|rest|services?|wp-json|v\d+([.a-z][\w.]*)?|\d{1,2}(\.\d+)?|20\d\d-\d\d(-\d\d)?)$/i.test(
    text,
  );

/** The part of a segment that may vary, with what stands around it. */
function partsOf(text: string): { start: string; stem: string; ending: string } {
  const { start = "", key, name = "", close, ending = "" } = AROUND.exec(text)?.groups ?? {};
  return { start, stem: key ?? name, ending: close ?? ending };
}

function namesIn(exchanges: readonly Exchange[]): Set<string> {
  const names = new Set<string>();
  for (const { body } of exchanges) {
    forEachText(body?.native(), (text, key) => {
      if (text.length > 200 || !NAMING.test(wordsIn(key.slice(-100)).at(-1) ?? "")) return;
      names.add(text);
    });
  }
  return names;
}

/** The shape of a successful response, if it has enough in it to compare. */
function shapeOf(call: FoldedCall): Plan | undefined {
  const { status, body } = call.exchange;
  if (!isSuccess(status) || !body?.exists()) return undefined;
  const shape = (call.shape ??= inferPlan([body.native()], []));
  const record = targetOf(shape.kind === "array" ? shape.item : shape);
  return record.kind === "object" && record.fields.length > 1 ? shape : undefined;
}

/** Whether two groups of calls go on in the same way after a segment, and get the same answer. */
const answerAlike = (
  some: readonly FoldedCall[],
  others: readonly FoldedCall[],
  at: number,
): boolean =>
  some.slice(0, 20).some((a) =>
    others.slice(0, 50).some((b) => {
      const restOf = ({ exchange, texts }: FoldedCall): string =>
        [
          exchange.method,
          ...texts.slice(at + 1).map((text) => (looksLikeId(text) ? "" : text)),
        ].join("/");
      const [own, other] = restOf(a) === restOf(b) ? [shapeOf(a), shapeOf(b)] : [];
      return !!own && !!other && areAlike(own, other);
    }),
  );

class Folder {
  private readonly names: Set<string>;
  private readonly secrets: Secrets;

  constructor(exchanges: readonly Exchange[], secrets: Secrets) {
    this.names = namesIn(exchanges);
    this.secrets = secrets;
  }

  /** Decides the segment at an index for calls that are alike before it, and goes on below. */
  fold(calls: readonly FoldedCall[], at: number): void {
    const groups = new Map<string, FoldedCall[]>();
    for (const call of calls) {
      const text = call.texts[at];
      if (text !== undefined && !groups.get(text)?.push(call)) groups.set(text, [call]);
    }
    const parameters = this.parametersAmong(groups, calls[0]?.folded ?? [], at);
    const isId = [...parameters].some((text) => looksLikeId(partsOf(text).stem));
    const below = new Map<string, FoldedCall[]>();
    for (const [text, group] of groups) {
      const { start, ending } = partsOf(text);
      const segment = parameters.has(text) ? { isId: isId || !!start, start, ending } : text;
      for (const call of group) call.folded.push(segment);
      const key = JSON.stringify(segment);
      below.set(key, [...(below.get(key) ?? []), ...group]);
    }
    for (const group of below.values()) this.fold(group, at + 1);
  }

  private parametersAmong(
    groups: ReadonlyMap<string, FoldedCall[]>,
    before: readonly Segment[],
    at: number,
  ): Set<string> {
    const previous = before.at(-1);
    const isAtStart = before.every((segment) => typeof segment === "string" && isPrefix(segment));
    const isOfPeople = typeof previous === "string" && PEOPLE.test(previous);
    const texts = [...groups.keys()].filter(Boolean);
    const callsOf = (some: Iterable<string>): FoldedCall[] =>
      [...some].flatMap((text) => groups.get(text) ?? []);
    const isSure = (text: string): boolean => {
      const { start, stem } = partsOf(text);
      // A version has more of the path after it, and is the same in every call.
      const isVersion =
        isAtStart &&
        isPrefix(text) &&
        (texts.length === 1 ||
          /^[a-z]/i.test(text) ||
          !!groups.get(text)?.every((call) => call.texts.length > at + 1));
      if (isVersion) return false;
      const isSecret = [stem, ...stem.split(/[-_.]/).filter((part) => part.length > 3)].some(
        (part) => this.secrets.isIn(part),
      );
      if (start || isSecret || looksLikeId(stem)) return true;
      if (typeof previous === "string" && BEFORE_TOKEN.test(previous) && /[^a-z-]/.test(stem)) {
        return true;
      }
      // What was not found is no route that a client needs, and may well be a name.
      const isMissing = groups.get(text)?.every(({ exchange }) => exchange.status === 404);
      if (isMissing && !isAtStart) return true;
      return isOfPeople ? !NO_PERSON.test(stem) : !isAtStart && this.names.has(stem);
    };
    const parameters = new Set(texts.filter(isSure));
    if (isAtStart) return parameters;
    // After a list's name comes one of its members. After a member come its own parts, which may be alike.
    const followsList = typeof previous === "string" && /[^s]s$/.test(previous);
    const sure = callsOf(parameters);
    const nextTexts = new Set(
      sure.map((call) => call.texts[at + 1]).filter((text) => !looksLikeId(text ?? "")),
    );
    const plain = texts.filter((text) => !parameters.has(text) && !NO_PERSON.test(text));
    for (const text of plain) {
      const own = callsOf([text]);
      const siblings = followsList ? callsOf(plain.filter((other) => other !== text)) : [];
      const goesOnAlike = own.some(
        ({ texts: path }) => path[at + 1] && nextTexts.has(path[at + 1]),
      );
      if (goesOnAlike || answerAlike(own, [...sure, ...siblings], at)) parameters.add(text);
    }
    return parameters;
  }
}

const MAX_SEGMENTS = 40;

/** The segments of each request's path. */
export function foldPaths(
  exchanges: readonly Exchange[],
  secrets: Secrets,
): Map<Exchange, Segment[]> {
  const calls = exchanges.map((exchange): FoldedCall => {
    const texts = pathOf(exchange.url).split("/").slice(1, MAX_SEGMENTS);
    return {
      exchange,
      texts: texts.map((text) => safely(() => decodeURIComponent(text)) ?? text),
      folded: [],
    };
  });
  new Folder(exchanges, secrets).fold(calls, 0);
  return new Map(calls.map(({ exchange, folded }) => [exchange, folded]));
}
