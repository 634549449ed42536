import { node } from "./process.js";

const SCRIPT = `
  import { ORDER, order } from "./data.js";
  import { safeany } from "./schemas.js";
  const { s, write } = await safeany();
  const resolver = s.array(write({ object: ORDER }));
  const make = (n) => JSON.parse(JSON.stringify(n % 10 ? order(n) : { ...order(n), total: "n/a" }));
  for (let n = 0; n < 2000; n++) resolver.resolve(Array.from({ length: 10 }, (_, k) => make(n + k)));
  const records = Array.from({ length: Number(process.argv[1]) }, (_, n) => make(n));
  gc();
  const start = performance.now();
  const { result } = resolver.resolve(records);
  console.log(JSON.stringify([performance.now() - start, process.resourceUsage().maxRSS, result.length]));`;

const REPEATS = `
  import { safeany } from "./schemas.js";
  const { s } = await safeany();
  const Json = s.lazy(() => s.union([s.string(), s.number(), s.array(Json), s.dictionary(Json)]));
  function time(on) {
    const rows = Array.from({ length: 1e5 }, (_, n) => ({ on: on(n), meta: { on: on(n) } }));
    const start = performance.now();
    Json.parse({ rows });
    return performance.now() - start;
  }
  time(String);
  console.log(time(() => "yes") / time(String));`;

/** A recursive union on 100,000 rows that repeat one value, against rows that each have their own. */
export function repeats() {
  const ratio = Number(node(["--input-type=module", "-e", REPEATS]));
  return {
    title: "repeated values in a recursive union",
    met: ratio <= 2,
    text: `${ratio.toFixed(1)}x the time of distinct values (target 2x)`,
  };
}

/** One call on an array of 100,000 orders against one on 1,000,000, a tenth of them dirty. */
export function scale() {
  const [small, large] = [1e5, 1e6].map((count) =>
    [0, 1, 2]
      .map(() =>
        JSON.parse(
          node([
            "--expose-gc",
            "--max-old-space-size=4096",
            "--input-type=module",
            "-e",
            SCRIPT,
            count,
          ]),
        ),
      )
      .sort(([a], [b]) => a - b)
      .at(1),
  );
  const [time, memory] = [0, 1].map((index) => large[index] / small[index]);
  return {
    title: "10x the records",
    met: time <= 12 && memory <= 12,
    text: `${time.toFixed(1)}x time, ${memory.toFixed(1)}x peak memory (target 12x)`,
  };
}
