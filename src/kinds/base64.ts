import { safely } from "../core/keys.js";
import { define, type Resolver } from "../resolver/resolver.js";

function decodeBase64(text: string): Uint8Array | undefined {
  const binary = safely(() => atob(text.replaceAll("-", "+").replaceAll("_", "/")));
  if (binary === undefined) return undefined;
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** Bytes from Base64 text, in the standard or the URL-safe alphabet, padded or not. */
export const base64 = (): Resolver<Uint8Array, string> =>
  define({
    name: "base64",
    expected: "Base64 text",
    read: (value, run) =>
      (typeof value === "string" && decodeBase64(value)) || run.refuse("Base64 text", value),
    blank: () => new Uint8Array(),
  });
