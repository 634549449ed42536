import type { Response } from "express";
import type { Issue } from "../../../base/core/issue.js";
import { viewOf } from "../../../base/core/view.js";
import { mayHoldBigInteger } from "../../../base/json/exact.js";
import { engineOf } from "../../../resolver/engine/engine.js";
import { Run } from "../../../resolver/engine/run/run.js";
import type { SafeAny } from "../../../wrapper/safe-any.js";
import { readBody } from "../contract/body.js";
import { bodyFor, type Endpoint, isSuccess, isUnlisted, unlisted } from "../contract/contract.js";
import { toWire } from "../contract/wire.js";
import { keepDigits } from "./exact-json.js";
import { sendLoggable } from "./loggable.js";
import { shadow } from "./shadow.js";

const SENDERS = ["send", "json", "jsonp"] as const;
type Sender = (typeof SENDERS)[number];
type Send = (...given: unknown[]) => Response;

/** A trimmed body, as text and as the client will read it. */
interface Body {
  readonly text: string;
  readonly wrapper: SafeAny;
}

/** The body to send for a value, or the issues that the client would find in it. */
function writeBody(
  endpoint: Endpoint,
  status: number,
  value: unknown,
): { body?: Body; issues: readonly Issue[] } {
  const responseBody = bodyFor(endpoint, status);
  if (isUnlisted(endpoint, status)) {
    return { issues: [unlisted(status)] };
  }
  if (!responseBody) return { issues: [] };
  try {
    const text = toWire(responseBody, value, false);
    const wrapper = readBody(text);
    const { issues } = engineOf(responseBody).outcome(wrapper);
    return { body: text === undefined ? undefined : { text, wrapper }, issues };
  } catch (error) {
    const run = new Run();
    run.threw("writing the response", error, "dropped");
    return { issues: run.close() };
  }
}

/** Sends through Express's own method, so that its settings and whatever wraps it apply. */
function sendBody(response: Response, json: Send, { text, wrapper }: Body): Response {
  const { value, digits } = viewOf(wrapper) ?? {};
  const known = digits?.();
  if (!known?.hasLost && !mayHoldBigInteger(text)) return json(value);
  keepDigits(response, value, known);
  return sendLoggable(value, json);
}

/** The body among a sender's arguments. Express 4 also takes a status, before it or after. */
function takeBody(response: Response, sender: Sender, given: unknown[]): unknown {
  const [first, second] = given;
  const isExpress4 = "sendfile" in response;
  if (!isExpress4 || given.length !== 2) return first;
  const isStatusFirst =
    typeof first === "number" && (sender === "send" || typeof second !== "number");
  const [status, body] = isStatusFirst ? [first, second] : [second, first];
  if (typeof status === "number") response.status(status);
  return body;
}

/** What a handler has said of its body, which must not be said of the 500 in its place. */
const ABOUT_THE_BODY =
  /^(cache-control|.+-cache-control|surrogate-control|etag|expires|last-modified|location|content-(disposition|encoding|language|length|location|range))$/;

/** Holds a response's 2xx bodies, and those of its declared errors, to the contract, until the function that it returns is called. */
export function guardResponse(
  endpoint: Endpoint,
  response: Response,
  onIssues: (issues: readonly Issue[]) => void,
): () => void {
  const original: Record<Sender, Send> = {
    send: response.send.bind(response),
    json: response.json.bind(response),
    jsonp: response.jsonp.bind(response),
  };
  const sendStatus = response.sendStatus.bind(response);
  // A handler may wrap these methods in its turn, so they can outlast the guard.
  let isHeld = true;

  function answer(sender: Sender, value: unknown): Response {
    const status = response.statusCode;
    // A 304 never has a body.
    const isDeclared = isSuccess(status) || (status !== 304 && bodyFor(endpoint, status));
    if (!isDeclared) return original[sender](value);
    if (value === undefined && response.req.method === "HEAD") return original.send();
    const { body, issues } = writeBody(
      endpoint,
      status,
      status === 204 || status === 205 ? undefined : value,
    );
    if (issues.length) {
      for (const name of response.getHeaderNames()) {
        if (ABOUT_THE_BODY.test(name)) response.removeHeader(name);
      }
      response.status(500).type("json");
      original.json({ error: ["Internal Server Error"] });
      onIssues(issues);
      return response;
    }
    if (!body) return original.send();
    return sendBody(response, sender === "jsonp" ? original.jsonp : original.json, body);
  }

  const restores = SENDERS.map((sender) =>
    shadow(response, sender, (...given: unknown[]) => {
      if (!isHeld) return original[sender](...given);
      // Express's own methods call one another.
      release();
      return answer(sender, takeBody(response, sender, given));
    }),
  );
  restores.push(
    // Its "OK" is not a value of the contract's.
    shadow(response, "sendStatus", (status: number) =>
      isHeld && isSuccess(status) ? response.status(status).send() : sendStatus(status),
    ),
  );

  function release(): void {
    isHeld = false;
    for (const restore of restores) restore();
  }
  return release;
}
