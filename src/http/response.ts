import type { Response } from "express";
import type { Issue } from "../core/issue.js";
import { engineOf } from "../engine/engine.js";
import { Run } from "../run/run.js";
import { readBody } from "./body.js";
import type { Endpoint } from "./contract.js";
import { toWire } from "./wire.js";

/** The text to send for a value, or the issues that the client would find in it. */
function writeBody(
  { responseBody }: Endpoint,
  value: unknown,
): { text?: string; issues: readonly Issue[] } {
  if (!responseBody) return { issues: [] };
  try {
    const text = toWire(responseBody, value, false);
    return { text, issues: engineOf(responseBody).outcome(readBody(text)).issues };
  } catch (error) {
    const run = new Run();
    run.threw("writing the response", error, "dropped");
    return { issues: run.close() };
  }
}

/** Holds a response's 2xx bodies to the contract, until the function that it returns is called. */
export function guardResponse(
  endpoint: Endpoint,
  response: Response,
  onIssues: (issues: readonly Issue[]) => void,
): () => void {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- put back on the same object
  const { send, json, jsonp, sendStatus } = response;
  const original = { send, json, jsonp, sendStatus };
  let isHeld = true;
  const release = (): void => {
    if (isHeld) Object.assign(response, original);
    isHeld = false;
  };

  const guarded =
    (method: "send" | "json" | "jsonp") =>
    (value?: unknown): Response => {
      // Express's own methods call one another.
      release();
      const status = response.statusCode;
      if (status < 200 || status > 299) return response[method](value);
      const { text, issues } = writeBody(
        endpoint,
        status === 204 || status === 205 ? undefined : value,
      );
      if (!issues.length) {
        return text === undefined ? response.send() : response.type("json").send(text);
      }
      response.status(500).type("json").send('{"error":["Internal Server Error"]}');
      onIssues(issues);
      return response;
    };

  Object.assign(response, {
    send: guarded("send"),
    json: guarded("json"),
    jsonp: guarded("jsonp"),
    // Its "OK" is not a value of the contract's.
    sendStatus: (status: number) =>
      status >= 200 && status < 300
        ? response.status(status).send()
        : sendStatus.call(response, status),
  });
  return release;
}
