import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { times } from "./data.js";
import { here, scratch } from "./process.js";

const FIELDS = [
  "s.string()",
  "s.number().optional()",
  "s.boolean().nullable()",
  "s.array(s.string())",
  "s.object({ a: s.number() })",
];

const PROGRAMS = {
  "200 resolvers of 20 fields": (infer) =>
    times(200, (n) => {
      const fields = times(20, (field) => `f${n}_${field}: ${FIELDS[field % 5]}`);
      return `const R${n} = s.object({ ${fields.join(", ")} });
        export const use${n} = (value: ${infer}<typeof R${n}>): unknown[] => [${times(20, (field) => `value.f${n}_${field}`)}];`;
    }).join("\n"),
  "50 extend calls": (infer) =>
    `const R = s.object({ f: s.string() })${times(50, (n) => `.extend({ f${n}: ${FIELDS[n % 5]} })`).join("")};
    export const use = (value: ${infer}<typeof R>): unknown[] => [${times(50, (n) => `value.f${n}`)}];`,
};

function instantiations(library, body) {
  const file = scratch("types.ts");
  writeFileSync(file, `import * as s from "${library}";\n${body}`);
  const flags =
    "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --target es2022 --extendedDiagnostics";
  const tsc = here("../node_modules/typescript/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc, ...flags.split(" "), file], {
    encoding: "utf8",
  });
  return {
    count: Number(/Instantiations:\s+(\d+)/.exec(stdout)[1]),
    error: /error (TS\d+)/.exec(stdout)?.[1],
  };
}

const show = ({ count, error }) => `${count}${error ? `, and error ${error}` : ""}`;

export const types = () =>
  Object.entries(PROGRAMS).map(([title, write]) => {
    const ours = instantiations("../../dist/types/index.js", write("s.Infer"));
    const zod = instantiations("zod", write("s.infer"));
    return {
      title: `types, ${title}`,
      met: !ours.error && ours.count <= zod.count,
      text: `instantiations: ${show(ours)} (zod ${show(zod)})`,
    };
  });
