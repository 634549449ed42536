import { closeSync, openSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { order, times } from "./data.js";
import { here, node, scratch } from "./process.js";

const PEAK =
  'data:text/javascript,process.on("exit",()=>{process.exitCode=0;console.log(process.resourceUsage().maxRSS)})';
const LOOP = `
  const input = require("fs").createReadStream(process.argv[1]);
  (async () => {
    let last;
    for await (const line of require("readline").createInterface({ input, crlfDelay: Infinity })) last = JSON.parse(line);
    console.log(last.id);
  })();`;

function measure(args) {
  const start = performance.now();
  const output = node(["--import", PEAK, ...args])
    .trim()
    .split("\n");
  return {
    time: performance.now() - start,
    megabytes: (Number(output.at(-1)) * 1024) / 1e6,
    output,
  };
}

/** `safeany check` over 1 GB of orders, one in a hundred dirty, against readline with JSON.parse. */
export function check() {
  const [samples, module, data] = ["samples.jsonl", "order.ts", "orders.jsonl"].map(scratch);
  const command = here("../dist/esm/cli/bin.js");
  const lines = (records) => records.map((record) => JSON.stringify(record) + "\n").join("");
  writeFileSync(samples, lines(times(100, order)));
  writeFileSync(module, node([command, "infer", samples]));
  const file = openSync(data, "w");
  let records = 0;
  for (let size = 0; size < 1e9; records += 1000) {
    size += writeSync(
      file,
      lines(
        times(1000, (n) => ({ ...order(records + n), ...(n % 100 === 0 && { total: "n/a" }) })),
      ),
    );
  }
  closeSync(file);
  try {
    const loop = measure(["-e", LOOP, data]);
    const ours = measure([command, "check", module, data]);
    if (!ours.output[0].startsWith(`${records.toLocaleString("en-US")} records`))
      throw new Error(ours.output[0]);
    const ratio = ours.time / loop.time;
    return {
      title: "check, 1 GB of JSON Lines",
      met: ratio <= 1.5 && ours.megabytes < 200,
      text: `${ratio.toFixed(2)}x the plain loop's time (target 1.5x), ${ours.megabytes.toFixed(0)} MB (target 200)`,
    };
  } finally {
    rmSync(data);
  }
}
