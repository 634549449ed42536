// Runs the module in the editor.
import { transform } from "sucrase";
import type { Dictionary } from "../../../base/core/keys.js";
import * as library from "../../../index.js";
import { isResolver } from "../../../resolver/engine/node/node.js";

function load(name: string): unknown {
  if (name === "safeany") return { __esModule: true, ...library };
  throw new Error('only "safeany" can be imported here');
}

/** The line of the user's code in a stack. `new Function` puts two lines before it. */
function lineIn(stack = ""): string {
  const line = /(?:<anonymous>|Function):(\d+):\d+\)?$/m.exec(stack)?.[1];
  return line ? `Line ${Number(line) - 2}: ` : "";
}

/** The module's default export. It throws an error whose message is for the user. */
export function evaluate(source: string): library.Resolver {
  const exports: Dictionary = {};
  let code: string;
  try {
    ({ code } = transform(source, {
      transforms: ["typescript", "imports"],
      disableESTransforms: true,
    }));
  } catch (error) {
    const [, cause, line, column] = /^(.*) \((\d+):(\d+)\)$/s.exec((error as Error).message) ?? [];
    throw cause ? new Error(`Line ${line}, column ${column}: ${cause}`) : error;
  }
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- to run it is the point
    (new Function("require", "exports", code) as (...given: unknown[]) => void)(load, exports);
  } catch (error) {
    const { message = String(error), stack } = Object(error) as Partial<Error>;
    throw new Error(lineIn(stack) + message, { cause: error });
  }
  if (isResolver(exports.default)) return exports.default as library.Resolver;
  throw new Error("The code must end by exporting a resolver, as in: export default Payload;");
}
