// Express writes a body with `JSON.stringify`, which refuses a bigint and rounds a long number.
import type { Response } from "express";
import { Digits } from "../../../base/core/digits.js";
import { isObject } from "../../../base/core/values.js";
import { asHeld } from "./loggable.js";
import { shadow } from "./shadow.js";

type Replacer = (this: unknown, key: string, value: unknown) => unknown;

/** The `json replacer` setting, which may be a list of keys, as a function for one text. */
function asReplacer(setting: unknown): Replacer {
  if (typeof setting === "function") return setting as Replacer;
  if (!Array.isArray(setting)) return (_, value) => value;
  const keys = setting.map(String);
  let isRoot = true;
  return function (key, value) {
    const isKept = isRoot || Array.isArray(this) || keys.includes(key);
    isRoot = false;
    return isKept ? value : undefined;
  };
}

const randomWord = (): string => Math.random().toString(36).slice("0.".length);

/**
 * Lets the next `res.json` of a value write every digit. The numbers pass through it as strings
 * behind a random mark, put on after the app's replacer and taken off before `res.send`.
 */
export function keepDigits(response: Response, root: unknown, known: Digits | undefined): void {
  const { app } = response;
  const send = response.send.bind(response);
  const mark = `${randomWord()}${randomWord()}:`;
  const digits = new Digits(known);

  const marking = (replace: Replacer): Replacer =>
    function (key, given) {
      const value = replace.call(this, key, asHeld(this, key, given));
      const place = isObject(root) ? digits.moveTo(this, key) : digits;
      const numeral = typeof value === "bigint" ? value : place.of(value);
      return numeral === undefined ? value : mark + numeral;
    };
  const get = (name: string): unknown =>
    name === "json replacer" ? marking(asReplacer(app.get(name))) : app.get(name);

  const restoreApp = shadow(response, "app", Object.create(app, { get: { value: get } }));
  const restoreSend = shadow(response, "send", (body: unknown) => {
    // Given anything but text, `res.send` goes on to `res.json`, and comes back here.
    if (typeof body !== "string") return send(body);
    restoreApp();
    restoreSend();
    return send(body.replace(new RegExp(`"${mark}([^"]+)"`, "g"), "$1"));
  });
}
