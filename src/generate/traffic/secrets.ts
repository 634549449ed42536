// A recording is full of secrets. Inference is shown only samples from which they have been taken out.
import { Digits } from "../../base/core/digits.js";
import { isFault } from "../../base/core/issue.js";
import { type Dictionary, writeKey } from "../../base/core/keys.js";
import { isDictionary, isObject } from "../../base/core/values.js";
import { viewOf } from "../../base/core/view.js";
import { everySpelling } from "../../base/json/digits.js";
import { readJSON } from "../../base/json/read.js";
import { stringifyJSON } from "../../base/json/stringify.js";
import { SafeAny, wrapAtHand } from "../../wrapper/safe-any.js";
import { hiddenKey, samplesOf } from "../infer/hints.js";
import { isPlaceholder } from "../infer/scalars.js";
import { anyOf, wordsIn } from "../plan/names.js";
import type { Exchange } from "./har.js";
import { looksLikeId } from "./ids.js";
import { sentBy } from "./sent.js";

const PERSONAL =
  anyOf(`login username user nick nickname handle email mail phone author owner creator
  assignee member customer account tenant token secret password passwd pass auth session apikey jwt
  firstname lastname fullname surname`);
const NAME_OF_A_PERSON =
  /(first|last|full|given|family|middle|display|real|screen|user) name$|(api|access) key$/;
/** Only under such a key is a word taken to be the API's own, and fit to be an enum's member. */
const VOCABULARY =
  anyOf(`type kind status state mode level visibility severity priority action event
  op object typename method format unit result direction currency`);
const TABLE_OF_PEOPLE =
  /(users|members|people|accounts|players|authors|owners|by (user|name|login))$/;
/** Every browser sends these, and the names of fields and routes turn up in them. */
const PUBLIC_HEADER =
  /^(:|sec-|accept|content-|cache-|connection|pragma|te$|vary|priority|access-control|transfer-|allow)/i;
/** A value that happens to be one of these does not make it a secret as the name of a field. */
const COMMON_FIELD =
  anyOf(`id name type data user admin status title value key test default true false
  date email owner public private error message result items null`);
/** Only such text can become an enum's member, a tag or a name. */
const WORD = /^[A-Za-z][\w.:/-]*$/;
const MAX_DEPTH = 200;

const isPersonal = (key: string): boolean => {
  const words = wordsIn(key.slice(-100));
  return PERSONAL.test(words.at(-1) ?? "") || NAME_OF_A_PERSON.test(words.join(" "));
};

/** The object or the list that a text holds, if it does. */
function contentOf(text: string): object | undefined {
  const content = /^\s*[[{]/.test(text) ? readJSON(text) : undefined;
  return isObject(content) && !isFault(content) ? content : undefined;
}

/** Calls `visit` for each text in a value, also inside embedded JSON. */
export function forEachText(
  value: unknown,
  visit: (text: string, key: string, holder: Dictionary) => void,
): void {
  const pending: [unknown, string, Dictionary][] = [[value, "", {}]];
  for (let next; (next = pending.pop());) {
    const [part, key, holder] = next;
    const content = typeof part === "string" ? contentOf(part) : undefined;
    if (content) pending.push([content, key, holder]);
    else if (typeof part === "string") visit(part, key, holder);
    else if (Array.isArray(part)) for (const item of part) pending.push([item, key, holder]);
    else if (isDictionary(part)) {
      for (const own of Object.keys(part)) pending.push([part[own], own, part]);
    }
  }
}

export class Secrets {
  /** In lower case. */
  private readonly known = new Set<string>();
  /** Also no member of an enum. */
  private readonly publicValues = new Set<string>();

  constructor(exchanges: readonly Exchange[]) {
    for (const exchange of exchanges) {
      const { entry, url, body } = exchange;
      for (const message of [entry.get("request"), entry.get("response")]) {
        for (const cookie of message.get("cookies")) this.add(cookie.get("value").stringValue());
        for (const header of message.get("headers")) {
          this.addHeader(header.get("name").stringValue(), header.get("value").stringValue());
        }
      }
      const values = [
        Object.fromEntries(url.searchParams),
        sentBy(exchange)?.value,
        body?.native(),
      ];
      forEachText(values, (text, key, holder) => {
        const isName =
          key === "name" && Object.keys(holder).some((other) => /mail|avatar/i.test(other));
        if (isName || isPersonal(key) || /^[^@\s]+@[^@\s]+$/.test(text.slice(0, 300))) {
          this.add(text);
        }
      });
    }
  }

  /** Whether a key, or a segment of a path, is a secret or has one between its marks. */
  isIn(text: string): boolean {
    const lower = text.toLowerCase();
    const isKnown = (part: string): boolean => this.known.has(part) && !COMMON_FIELD.test(part);
    return (
      /\w@(?!odata\.)\w/.test(text) || isKnown(lower) || lower.split(/[:/|,;=@~\s]/).some(isKnown)
    );
  }

  /**
   * Samples for inference, from values or wrappers. Words that may be personal are "some text" in them,
   * and keys that are data are hidden.
   */
  conceal(documents: readonly unknown[], key = ""): unknown[] {
    return samplesOf(documents.map((document) => this.concealIn(new SafeAny(document), key, 0)));
  }

  /** The copy's numbers keep their spelling. */
  private concealIn(document: SafeAny, rootKey: string, rootDepth: number): SafeAny {
    const digits = new Digits(viewOf(document)?.digits(everySpelling));
    const copyOf = (value: unknown, key: string, depth: number): unknown => {
      if (typeof value === "string") return this.concealText(value, key, depth);
      if (!isObject(value)) return value;
      if (depth > MAX_DEPTH) return null;
      const isList = Array.isArray(value);
      const isTable = !isList && this.isKeyedByData(value as Dictionary, key);
      const copy = isList ? [] : {};
      Object.entries(value).forEach(([own, item], index) => {
        const shown = isTable ? hiddenKey(index) : own;
        writeKey(copy, shown, copyOf(item, isList ? key : isTable ? "" : own, depth + 1));
        digits.moveTo(value, own).carry(copy, shown, item);
      });
      return copy;
    };
    return wrapAtHand(copyOf(document.native(), rootKey, rootDepth), digits);
  }

  private concealText(text: string, key: string, depth: number): string {
    if (contentOf(text)) {
      return stringifyJSON(this.concealIn(SafeAny.parseJSON(text), key, depth + 1));
    }
    if (
      !WORD.test(text) ||
      isPlaceholder(text) ||
      /^(true|false|yes|no|[yn]|on|off)$/i.test(text)
    ) {
      return text;
    }
    const last = wordsIn(key.slice(-100)).at(-1) ?? "";
    // "Texas" and "TX" are states too, and belong to someone's address.
    const isPlace = last === "state" && /^[A-Z]([A-Z]|[a-z]+)$/.test(text);
    const isOwn = VOCABULARY.test(last) && !isPlace && !looksLikeId(text);
    const isSecret =
      this.known.has(text.toLowerCase()) || this.publicValues.has(text) || this.isIn(text);
    return isOwn && !isSecret ? text : "some text";
  }

  private isKeyedByData(object: Dictionary, name: string): boolean {
    const keys = Object.keys(object);
    // A short list of indexes is a list, and says nothing of anyone.
    if (keys.every((key) => /^\d{1,3}$/.test(key))) return false;
    if (keys.some((key) => this.isIn(key) || (key.length > 5 && looksLikeId(key, true)))) {
      return true;
    }
    const [shape, other] = new Set(
      Object.values(object).map((item) =>
        isDictionary(item) ? Object.keys(item).join() : typeof item,
      ),
    );
    const areRecords = keys.length > 1 && !!shape?.includes(",");
    const isRecord = keys.some((key) => COMMON_FIELD.test(key) || isPersonal(key));
    const arePeople = !isRecord && TABLE_OF_PEOPLE.test(wordsIn(name.slice(-100)).join(" "));
    return !other && (areRecords || arePeople);
  }

  private addHeader(name: string, value: string): void {
    if (PUBLIC_HEADER.test(name)) return void this.publicValues.add(value);
    this.add(value);
    if (/^(set-)?cookie$/i.test(name)) {
      for (const [, own = ""] of value.matchAll(/=("?[^;,"]*)/g)) this.add(own.replace('"', ""));
    } else if (/authorization/i.test(name)) this.add(value.split(" ").at(-1) ?? "");
  }

  private add(text: string): void {
    const secret = text.trim().toLowerCase();
    const [mailbox = ""] = secret.split("@");
    // One or two characters, or a short number, would be found everywhere.
    for (const each of [secret, mailbox]) {
      if (!/^(.{0,2}|\d{1,4})$/.test(each)) this.known.add(each);
    }
  }
}
