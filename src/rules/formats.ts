import { safely } from "../core/keys.js";
import type { Rule } from "../resolver/types.js";
import { described } from "./rule.js";
import { matches } from "./strings.js";

const LOCAL_PART = /^[\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*$/;
const LABEL = /^[a-z\d]([a-z\d-]{0,61}[a-z\d])?$/i;

function isEmail(text: string): boolean {
  const at = text.indexOf("@");
  if (at < 1 || at > 64 || text.length > 254) return false;
  const labels = text.slice(at + 1).split(".");
  return (
    LOCAL_PART.test(text.slice(0, at)) &&
    labels.length > 1 &&
    labels.every((label) => LABEL.test(label))
  );
}

/** An address of RFC 5321 with an unquoted ASCII local part and a domain of two or more labels. */
export const email = (message = "must be an email address"): Rule<string> =>
  described(
    (value) => isEmail(value) || message,
    () => ({ format: "email" }),
  );

/**
 * An absolute URL of any scheme, as the WHATWG parser reads it, without the spaces and control
 * characters that it would silently remove. At most 65,536 characters.
 */
export const url = (message = "must be a URL"): Rule<string> =>
  described(
    (value) =>
      (value.length <= 65536 && !/[\s\p{Cc}]/u.test(value) && !!safely(() => new URL(value))) ||
      message,
    () => ({ format: "uri" }),
  );

/** A UUID of RFC 9562: versions 1 to 8, nil or max, in either case. */
export const uuid = (message = "must be a UUID"): Rule<string> =>
  matches(
    /^([\da-fA-F]{8}-[\da-fA-F]{4}-[1-8][\da-fA-F]{3}-[89abAB][\da-fA-F]{3}-[\da-fA-F]{12}|0{8}(-0{4}){3}-0{12}|[fF]{8}(-[fF]{4}){3}-[fF]{12})$/,
    message,
  );

const isIPv4 = (text: string): boolean =>
  /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/.test(text);

const isIPv6 = (text: string): boolean =>
  /^[\da-f:.]{2,45}$/i.test(text) && !!safely(() => new URL(`http://[${text}]`));

/** An IP address of either version, or of the one given. No zone index, no leading zeros in IPv4. */
export function ip(version?: 4 | 6 | string, message?: string): Rule<string> {
  const only = typeof version === "number" ? version : undefined;
  const text =
    message ??
    (typeof version === "string" ? version : `must be an IP${only ? `v${only}` : ""} address`);
  return described(
    (value) => (only !== 6 && isIPv4(value)) || (only !== 4 && isIPv6(value)) || text,
    () => (only ? { format: `ipv${only}` } : { anyOf: [{ format: "ipv4" }, { format: "ipv6" }] }),
  );
}

/** A CSS colour of 3, 4, 6 or 8 hexadecimal digits behind a `#`. */
export const hexColor = (message = "must be a hex colour"): Rule<string> =>
  matches(/^#([\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/, message);

/** Base64 of RFC 4648: the standard alphabet, padded. The `base64` kind gives the bytes. */
export const base64Text = (message = "must be Base64 text"): Rule<string> =>
  described(
    (value) =>
      (value.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(value.replace(/==?$/, ""))) || message,
    () => ({ pattern: "^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$" }),
  );

/** JSON text of RFC 8259, as `JSON.parse` reads it. The `json` kind gives the value. */
export const jsonText =
  (message = "must be JSON text"): Rule<string> =>
  (value) =>
    safely(() => JSON.parse(value) as unknown) !== undefined || message;
