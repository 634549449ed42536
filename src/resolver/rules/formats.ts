import { safely } from "../../base/core/keys.js";
import type { Rule } from "../types.js";
import { described, stock } from "./rule.js";
import { matches } from "./strings.js";

const ATOM = "[\\w!#$%&'*+/=?^`{|}~-]+";
/** Up to 63 characters, with no hyphen at either end. */
const LABEL = "[a-z\\d][a-z\\d-]{0,62}(?<!-)";
const EMAIL = /* @__PURE__ */ new RegExp(`^${ATOM}(?:\\.${ATOM})*@(?:${LABEL}\\.)+${LABEL}$`, "i");

const isEmail = (text: string): boolean =>
  text.length <= 254 && EMAIL.test(text) && text.indexOf("@") <= 64;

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

/** A rule's options and its message, which may also stand alone in their place. */
function optionsOf<Options extends object>(
  example: string,
  first: Options | string = {} as Options,
  message?: string,
): Partial<Options> & { readonly message?: string } {
  if (typeof first === "string") {
    return { message: message ?? first } as Options & { message: string };
  }
  // The example names the one option that the rule has.
  const isKnown = (name: string): boolean => name === "message" || example.includes(`{ ${name}:`);
  if (typeof first === "object" && Object.keys(first ?? {}).every(isKnown)) {
    return { ...first, ...(message !== undefined && { message }) };
  }
  throw new TypeError(`expected a message, or options as in ${example}`);
}

const uuidOfVersion = (version: string): string =>
  String.raw`[\da-fA-F]{8}-[\da-fA-F]{4}-${version}[\da-fA-F]{3}-[89abAB][\da-fA-F]{3}-[\da-fA-F]{12}`;
const NIL_OR_MAX_UUID = "0{8}(-0{4}){3}-0{12}|[fF]{8}(-[fF]{4}){3}-[fF]{12}";

/**
 * A UUID of RFC 9562, in either case: of the `version` given, or else of versions 1 to 8, nil or
 * max. A message may stand alone.
 */
export function uuid(
  options?: { readonly version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 } | string,
  message?: string,
): Rule<string> {
  const { version, message: own } = optionsOf("uuid({ version: 4 })", options, message);
  if (version === undefined) {
    const anyVersion = new RegExp(`^(${uuidOfVersion("[1-8]")}|${NIL_OR_MAX_UUID})$`);
    return matches(anyVersion, own ?? "must be a UUID");
  }
  if (!Number.isInteger(version) || version < 1 || version > 8) {
    throw new TypeError("uuid: the version must be a number from 1 to 8");
  }
  const oneVersion = new RegExp(`^${uuidOfVersion(`${version}`)}$`);
  return matches(oneVersion, own ?? `must be a UUID of version ${version}`);
}

const isIPv4 = (text: string): boolean =>
  /^((25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/.test(text);

const isIPv6 = (text: string): boolean =>
  /^[\da-f:.]{2,45}$/i.test(text) && !!safely(() => new URL(`http://[${text}]`));

/** An IP address of either version, or of the one given. No zone index, no leading zeros in IPv4. */
export function ip(version?: 4 | 6 | string, message?: string): Rule<string> {
  const only = typeof version === "number" ? version : undefined;
  if (only && only !== 4 && only !== 6) throw new TypeError("ip: the version must be 4 or 6");
  const text =
    message ??
    (typeof version === "string" ? version : `must be an IP${only ? `v${only}` : ""} address`);
  return described(
    (value) => (only !== 6 && isIPv4(value)) || (only !== 4 && isIPv6(value)) || text,
    () => (only ? { format: `ipv${only}` } : { anyOf: [{ format: "ipv4" }, { format: "ipv6" }] }),
  );
}

/**
 * A CSS colour of 3, 4, 6 or 8 hexadecimal digits behind a `#`; with `alpha: false`, of 3 or 6. A
 * message may stand alone.
 */
export function hexColor(
  options?: { readonly alpha?: boolean } | string,
  message?: string,
): Rule<string> {
  const { alpha = true, message: own } = optionsOf("hexColor({ alpha: false })", options, message);
  if (typeof alpha !== "boolean") throw new TypeError("hexColor: alpha must be true or false");
  return alpha
    ? matches(/^#([\da-fA-F]{3,4}|[\da-fA-F]{6}|[\da-fA-F]{8})$/, own ?? "must be a hex colour")
    : matches(/^#([\da-fA-F]{3}|[\da-fA-F]{6})$/, own ?? "must be a hex colour without alpha");
}

/** Base64 of RFC 4648: the standard alphabet, padded. The `base64` kind gives the bytes. */
export const base64Text = (message = "must be Base64 text"): Rule<string> =>
  described(
    (value) =>
      (value.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(value.replace(/==?$/, ""))) || message,
    () => ({ pattern: "^([A-Za-z0-9+/]{4})*([A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$" }),
  );

/** JSON text of RFC 8259, as `JSON.parse` reads it. The `json` kind gives the value. */
export const jsonText = (message = "must be JSON text"): Rule<string> =>
  stock((value) => safely(() => JSON.parse(value) as unknown) !== undefined || message);
