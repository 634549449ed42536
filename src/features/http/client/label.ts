// The content type of a request's body.
import type { Issue } from "../../../base/core/issue.js";
import { tagOf } from "../../../base/core/values.js";
import { fieldsOf, has } from "../../../resolver/engine/node/node.js";
import { type Endpoint, refusal } from "../contract/contract.js";

/** The content types that name a format other than JSON, or none at all. */
const OTHER_FORMAT =
  /^$|^(\*|multipart|image|audio|video)\/|^text\/(csv|html)|^[^;]*([/+](xml|cbor|pdf|zip|jwt|graphql)|urlencoded|protobuf|msgpack)/i;

/**
 * Many APIs take JSON under a name of their own, such as `application/csp-report`, and pages send
 * it as plain text. Under such a name a string is in doubt: its quotes may not be wanted.
 */
const suitsJSON = (type: string, text: string): boolean =>
  /^[^;]*json/i.test(type) || !(OTHER_FORMAT.test(type) || text.startsWith('"'));

const FORM = "application/x-www-form-urlencoded";

const LABELS = {
  json: { own: "application/json", suits: suitsJSON },
  form: { own: FORM, suits: (type: string) => type.toLowerCase().startsWith(FORM) },
  multipart: { own: undefined, suits: (type: string) => /^multipart\/form-data/i.test(type) },
};

/** The usual content type, unless the route's `headers` list only others: then the first of those. */
function declaredType({ headers }: Endpoint, usual: string): string {
  const field =
    headers && fieldsOf(headers.kind)?.find(({ source }) => /^content-type$/i.test(source));
  const kind = field?.node.kind;
  return kind && has(kind, "members") && !kind.fits(usual) ? String(kind.members[0]) : usual;
}

/** Gives a body its content type, or refuses one of the caller's that would mislabel it. */
export function label(endpoint: Endpoint, body: BodyInit, headers: Headers, issues: Issue[]): void {
  const { bodyFormat = "json" } = endpoint;
  const format = tagOf(body) === "FormData" ? "multipart" : bodyFormat;
  if (format === "raw") return;
  const { own, suits } = LABELS[format];
  const given = headers.get("content-type");
  if (given !== null && !suits(given, body as string)) {
    const message = `the body is written as ${format}, which this is not; leave the header out, or change the route's bodyFormat`;
    issues.push(refusal("type", message, "headers", "content-type"));
  }
  // Only `fetch` knows the boundary between the parts.
  if (own) headers.set("content-type", given ?? declaredType(endpoint, own));
  else headers.delete("content-type");
}
