// Calls of `infer` and `import`, each with the first release that has its flags.
import { readdirSync } from "node:fs";
import events from "@octokit/webhooks-examples";
import { har, saved, write } from "../../support/imported.js";
import { createRandom } from "../../support/random.js";
import { seedsTo } from "./values.js";

const EXAMPLES = "node_modules/@readme/oas-examples";

/** Keys of a legacy API, each with the ways in which its values may come. */
const COLUMNS = {
  id: [
    [1, 2, 30],
    ["1", "007", "30"],
    [7, "8"],
  ],
  name: [
    ["Ann", "Bo", "Cy"],
    ["Ann", null],
    ["Ann", false],
  ],
  price: [
    [5, 19.9],
    ["19.90", "5.00"],
    [5, "4.5"],
    ["1.234,50", "7,00"],
  ],
  stock: [
    [0, 12],
    ["12", "0", "N/A"],
    [3, ""],
  ],
  is_new: [
    [true, false],
    ["0", "1"],
    [0, 1],
    ["true", false],
  ],
  status: [
    ["new", "paid"],
    ["new", "paid", null],
  ],
  created_at: [
    ["2024-01-31T10:15:00Z", "2024-07-01T00:00:00Z"],
    [1706696100, 1719792000],
    ["1706696100", "0"],
    ["2024-01-31", "2024-07-01"],
    ["2024-01-31 10:15:00", "0000-00-00 00:00:00"],
  ],
  tags: [
    [[], ["a"], ["a", "b"]],
    ["a", ["a", "b"]],
    [{ 0: "a", 2: "b" }, ["a"]],
  ],
  meta: [
    [{ size: 1 }, []],
    ['{"size":1}', '{"size":2,"on":true}'],
    [{ 17: { n: 1 }, 40: { n: 2 } }, { 5: { n: 3 } }],
  ],
  point: [
    [
      [1.5, "a"],
      [2, "b"],
    ],
    [
      { type: "a", x: 1 },
      { type: "b", y: "2" },
    ],
  ],
};

function legacyRecords(seed) {
  const random = createRandom(seed);
  const columns = Object.entries(COLUMNS)
    .filter(() => random.chance(0.6))
    .map(([key, ways]) => ({ key, values: random.pick(ways), share: random.pick([1, 1, 0.7]) }));
  return seedsTo(24).map(() =>
    Object.fromEntries(
      columns
        .filter(({ share }) => random.chance(share))
        .map(({ key, values }) => [key, random.pick(values)]),
    ),
  );
}

const SAMPLES = [
  ...seedsTo(16).map((seed) => [`legacy ${seed}`, legacyRecords(seed)]),
  ...events
    .filter((_, at) => at % 8 === 0)
    .map(({ name, examples }) => [name, examples.slice(0, 8)]),
];

const INFER_FLAGS = [
  ["301adf6", []],
  ["301adf6", ["--camel", "--name", "Row"]],
  ["e0eecbf", ["--convert"]],
];

const inferences = () =>
  SAMPLES.flatMap(([name, records], at) => {
    const file = write(
      `samples-${at}.jsonl`,
      records.map((record) => JSON.stringify(record)).join("\n"),
    );
    return [INFER_FLAGS[at % 2], INFER_FLAGS[2]].map(([since, flags]) => ({
      name: ["infer", name, ...flags].join(" "),
      since,
      args: ["infer", file, ...flags],
      records,
    }));
  });

const IMPORT_FLAGS = [[], [], ["--camel"], ["--exact"]];

const descriptions = () =>
  ["2.0", "3.0", "3.1"]
    .flatMap((version) =>
      readdirSync(`${EXAMPLES}/${version}/json`).map((name) => `${version}/json/${name}`),
    )
    .filter((name) => name.endsWith(".json"))
    .map((name, at) => {
      const [file, flags] = [`${EXAMPLES}/${name}`, IMPORT_FLAGS[at % IMPORT_FLAGS.length]];
      return { name: ["import", name, ...flags].join(" "), args: ["import", file, ...flags] };
    });

const recordings = () =>
  seedsTo(6).map((seed) => {
    const [orders, users] = [legacyRecords(100 + seed), legacyRecords(200 + seed)];
    const posting = (body) => ({
      request: { postData: { mimeType: "application/json", text: JSON.stringify(body) } },
    });
    const recording = har(
      ["GET /orders?page=1&tag=a&tag=b&open=true", 200, { data: orders, next: null }],
      ...orders
        .slice(0, 6)
        .map((order, id) => [`GET /orders/${id + 1}`, 200, { ...order, owner: users[id] }]),
      ...users.slice(0, 6).map((user) => ["POST /users", 201, user, posting(user)]),
      ["GET /orders/99", 404, { error: "gone" }],
    );
    const flags = [[], ["--convert"], ["--camel"]][seed % 3];
    return {
      name: ["import recording", seed, ...flags].join(" "),
      args: ["import", saved(recording, "har"), ...flags],
    };
  });

export const COMMANDS = [
  ...inferences(),
  ...[...descriptions(), ...recordings()].map((command) => ({ ...command, since: "e0eecbf" })),
];
