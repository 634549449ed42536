// Where a description's operations are: their base URL, and their paths as a contract spells them.
import type { Dictionary } from "../../base/core/keys.js";
import { listOf, tableOf } from "./source.js";

const trimmed = (url: string): string =>
  url
    .trim()
    .replace(/[?#].*/s, "")
    .replace(/^\/\//, "https://")
    .replace(/\/+$/, "");

/** The first of a list of servers, with the default for each of its variables. */
export function serverIn({ servers }: Dictionary): string | undefined {
  const { url, variables } = tableOf(listOf(servers)[0]);
  if (typeof url !== "string") return undefined;
  const fill = (whole: string, name: string): string => {
    const value = tableOf(tableOf(variables)[name]).default;
    return typeof value === "string" || typeof value === "number" ? `${value}` : whole;
  };
  return trimmed(url.replace(/\{([^{}]*)\}/g, fill));
}

/** A description's base URL. It is only a path if the description names no host. */
export function baseOf(api: Dictionary): string {
  const { schemes, host, basePath } = api;
  const scheme = listOf(schemes).includes("http") && !listOf(schemes).includes("https");
  const origin = typeof host === "string" && host ? `${scheme ? "http" : "https"}://${host}` : "";
  const path = typeof basePath === "string" ? basePath.replace(/^\/?/, "/") : "";
  return serverIn(api) ?? trimmed(origin + path);
}

/** A path with a backslash before what a contract would take for syntax. `names` are its parameters. */
export function spellPath(given: string, names: readonly string[]): string {
  // Some descriptions write their parameters as Express does.
  const path = given
    .replace(/^\/?/, "/")
    .replace(/(?<=\/):(\w+)/g, (whole, name: string) =>
      names.includes(name) ? `{${name}}` : whole,
    );
  const colon = /\{[^{}]+\}/.test(path) ? /(?<=\/):/ : /:/;
  const syntax = new RegExp(`\\{[^{}]+\\}|[{}*\\\\]|${colon.source}`, "g");
  return path.replace(syntax, (token) => (token.length > 1 ? token : `\\${token}`));
}
