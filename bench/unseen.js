import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { webhooks } from "./data.js";
import { here, node, scratch } from "./process.js";

/** Infers from every other example of each webhook event, and resolves the examples in between. */
export async function unseen() {
  const counts = { all: 0, clean: 0, events: 0 };
  for (const { name, examples } of webhooks().filter((event) => event.examples.length > 1)) {
    const [seen, rest] = [0, 1].map((half) => examples.filter((_, index) => index % 2 === half));
    writeFileSync(scratch("half.jsonl"), seen.map((example) => JSON.stringify(example)).join("\n"));
    const code = node([here("../dist/esm/cli/bin.js"), "infer", "--js", scratch("half.jsonl")]);
    writeFileSync(scratch(`${name}.js`), code.replace('"safeany"', '"../../dist/node/index.js"'));
    const { default: resolver } = await import(pathToFileURL(scratch(`${name}.js`)));
    counts.events++;
    counts.all += rest.length;
    counts.clean += rest.filter(resolver.is).length;
  }
  const share = ((100 * counts.clean) / counts.all).toFixed(0);
  return {
    title: "infer, unseen payloads",
    text: `${counts.clean} of ${counts.all} resolve cleanly (${share}%), over ${counts.events} events`,
  };
}
