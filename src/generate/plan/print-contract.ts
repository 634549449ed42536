// A planned contract as code.
import { quote } from "../../base/core/text.js";
import { printDoc, printKey, printNotes } from "./literals.js";
import type { PlannedContract, PlannedRoute } from "./module.js";
import type { Plan } from "./plan.js";
import { notesOn, print, printBlock, printFields, type Scope } from "./print.js";

const ROUTE = "  ";
const OPTION = ROUTE + "  ";
const STATUS = OPTION + "  ";

function printEntry(key: string, plan: Plan, indent: string, scope: Scope): string {
  const start = `${indent}${/^\d+$/.test(key) ? key : printKey(key)}: `;
  const code = print(plan, { indent, used: start.length }, scope);
  return `${printNotes(notesOn(plan), indent)}${start}${code},\n`;
}

function printTable(option: string, bodies: readonly [string, Plan][], scope: Scope): string[] {
  const lines = bodies.map(([status, plan]) => printEntry(status, plan, STATUS, scope));
  return lines.length ? [`${OPTION}${option}: ${printBlock(lines, OPTION)},\n`] : [];
}

function printResponses({ responses }: PlannedRoute, scope: Scope): string[] {
  const all = [...responses].sort(([a], [b]) => (a < b ? -1 : 1));
  const successes = all.filter(([status]) => status[0] === "2");
  const bodies = successes.map(([, plan]) => printEntry("responseBody", plan, OPTION, scope));
  const isOneBody = new Set(bodies).size === 1;
  const listed = isOneBody ? [] : successes.filter(([status]) => status !== "2XX");
  const isEmpty = isOneBody && successes[0]?.[1].kind === "undefined";
  const errors = all.filter(([status]) => status[0] !== "2");
  return [
    // "2XX" sorts last.
    ...(isEmpty || listed.length === successes.length ? [] : bodies.slice(-1)),
    ...printTable("responses", listed, scope),
    ...printTable("errors", errors, scope),
  ];
}

function printRoute(route: PlannedRoute, scope: Scope): string {
  const settings = Object.entries(route.settings).flatMap(([name, value]) =>
    value === undefined ? [] : `${OPTION}${name}: ${quote(value)},\n`,
  );
  const request = [...route.request].map(([part, plan]) => {
    if (part === "requestBody" || plan.kind !== "object") {
      return printEntry(part, plan, OPTION, scope);
    }
    // A caller spells these as the API does, so `camel` has no say.
    const fields = printFields(plan, OPTION, scope, new Map());
    return `${OPTION}${part}: ${printBlock([...fields.values()], OPTION)},\n`;
  });
  const options = printBlock([...settings, ...request, ...printResponses(route, scope)], ROUTE);
  return `${printDoc(route.doc, ROUTE)}${ROUTE}${quote(route.name)}: ${options},\n`;
}

/** The base URL, and the contract as the default export. */
export function printContract({ routes, baseURL, doc }: PlannedContract, scope: Scope): string {
  const hint = /^https?:/.test(baseURL)
    ? ""
    : "/** Put the API's scheme and host before this. */\n";
  const lines = routes.map((route) => printRoute(route, scope));
  return [
    `${hint}export const baseURL = ${quote(baseURL)};`,
    `${printDoc(doc, "")}export default createHttpSchema(${printBlock(lines, "")});`,
  ].join("\n\n");
}
