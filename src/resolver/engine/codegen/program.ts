import { isStackOverflow } from "../../../base/core/stack.js";
import { quote } from "../../../base/core/text.js";

/** Code with each statement on a line of its own, as deep as its block. */
function layOut(code: string): string {
  let depth = 0;
  let text = "";
  for (const line of code.match(/\S.*/g) ?? []) {
    if (line.startsWith("}")) depth--;
    text += `${"  ".repeat(depth)}${line}\n`;
    if (line.endsWith("{")) depth++;
  }
  return text;
}

/** Thrown where the platform does not let code be made from text. */
export class Forbidden extends Error {}

function makeFunction(source: string): (scope: object) => unknown {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- see `Program`
    return new Function("scope", source) as (scope: object) => unknown;
  } catch (error) {
    // A platform refuses with an error of its own choice, but never with one about the code.
    throw error instanceof SyntaxError || isStackOverflow(error) ? error : new Forbidden();
  }
}

/** The names and constants of one generated function. A user's value enters it only through here. */
export class Program {
  private readonly constants = new Map<unknown, string>();
  private names = 0;

  /** An unused name for a variable or a label. */
  name(role: string): string {
    return role + ++this.names;
  }

  /** The name of a constant that holds a value. */
  bind(role: string, value: unknown): string {
    const name = this.constants.get(value) ?? this.name(role);
    this.constants.set(value, name);
    return name;
  }

  /** A primitive as code. */
  literal(value: unknown): string {
    if (value === null || value === undefined || typeof value === "boolean") return `${value}`;
    if (Number.isSafeInteger(value) && (value as number) > 0) return `${value as number}`;
    return typeof value === "string" ? quote(value) : this.bind("literal", value);
  }

  /** The function that the code spells, with `runtime` in its scope. Throws where forbidden. */
  link(code: string, runtime: object): unknown {
    const source = `
      "use strict";
      const { ${Object.keys(runtime).join(", ")} } = scope.runtime;
      const [${[...this.constants.values()].join(", ")}] = scope.constants;
      return ${code}`;
    return makeFunction(layOut(source))({ runtime, constants: [...this.constants.keys()] });
  }
}
