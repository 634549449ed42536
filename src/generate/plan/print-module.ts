// A planned module as its text.
import { graphOf, namedBy } from "./graph.js";
import { printDoc, printNotes, printValue } from "./literals.js";
import { graphOfModule, type PlannedModule, requestsOf } from "./module.js";
import { claimName, GLOBALS } from "./names.js";
import type { Definition } from "./plan.js";
import { notesOn, print, type Scope } from "./print.js";
import { printContract } from "./print-contract.js";
import { printType } from "./types.js";

export interface PrintOptions {
  /** Leaves the types out. */
  readonly js?: boolean;
  /** Renames keys to camelCase. */
  readonly camel?: boolean;
}

export function printModule(module: PlannedModule, { js, camel }: PrintOptions): string {
  const { contract, definitions } = module;
  const { met, ordered, cycles } = graphOfModule(module);
  const taken = new Set([...GLOBALS, ...met.flatMap(({ name }) => name ?? [])]);
  const names = new Map(
    met.map((each) => [each, each.name ?? claimName(each.plan.words ?? [], taken)]),
  );
  const nameOf = (definition: Definition): string => names.get(definition) as string;
  // A client's calls are typed by what fits a request as it is, so a recursive one needs that type too.
  const sent = graphOf(namedBy(requestsOf(module))).met.filter((each) => cycles.has(each));
  const wireNames = new Map(sent.map((each) => [each, claimName([`${nameOf(each)} wire`], taken)]));
  const dialect = module.dialect && {
    value: module.dialect,
    name: taken.has("dialect") ? "apiDialect" : "dialect",
  };
  const declared = new Set<Definition>();
  const scope: Scope = {
    camel,
    dialect,
    nameOf,
    isDeclared: (definition) => declared.has(definition),
    isRecursive: (definition) => cycles.has(definition),
  };
  const outputOf = (each: Definition): string =>
    each.name || cycles.has(each) ? nameOf(each) : `s.Infer<typeof ${nameOf(each)}>`;
  const inputOf = (each: Definition): string =>
    wireNames.get(each) ?? `s.InferInput<typeof ${nameOf(each)}>`;

  function declare(definition: Definition): string[] {
    const { plan, doc } = definition;
    const name = nameOf(definition);
    const exported = definition.name ? "export " : "";
    const code = print(plan, { indent: "", used: name.length + 16 }, scope);
    const start = `${printNotes(notesOn(plan), "")}${printDoc(doc, "")}${exported}const ${name}`;
    declared.add(definition);
    if (js || !cycles.has(definition)) {
      const type = js || !exported ? [] : [`export type ${name} = s.Infer<typeof ${name}>;`];
      return [`${start} = ${code};`, ...type];
    }
    const output = printType(plan, { ...scope, side: "output", typeOf: outputOf });
    const wire = wireNames.get(definition);
    const input = wire && printType(plan, { ...scope, side: "input", typeOf: inputOf });
    return [
      `${exported}type ${name} = ${output};`,
      ...(wire ? [`${exported}type ${wire} = ${input};`] : []),
      `${start}: s.Resolver<${wire ? `${name}, ${wire}` : name}> = ${code};`,
    ];
  }

  const imports = ['import * as s from "safeany";'];
  if (contract) imports.push('import { createHttpSchema } from "safeany/http";');
  const habits = dialect
    ? [`const ${dialect.name}${js ? "" : ": s.Dialect"} = ${printValue(dialect.value)};`]
    : [];
  const declarations = [...habits, ...ordered.flatMap(declare)];
  const end = contract
    ? printContract(contract, scope)
    : `export default ${nameOf(definitions[0] as Definition)};`;
  return [imports.join("\n"), ...declarations, end].join("\n\n") + "\n";
}
