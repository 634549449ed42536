import { execFileSync } from "node:child_process";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { gives, withSettings } from "../../support/check.js";
import { answersOf, crowdedResolver } from "../../support/crowded.js";
import { randomInputs } from "../../support/inputs.js";
import { createRandom, fingerprint, forSeeds, scaled } from "../../support/random.js";
import { randomResolver } from "../../support/resolvers.js";

/** Runs `body`, and counts the functions generated meanwhile and the calls that they get. */
function watchGenerated(body) {
  const real = Function;
  const seen = { made: 0, calls: 0 };
  const counting =
    (code) =>
    (...args) => (seen.calls++, code(...args));
  globalThis.Function = new Proxy(real, {
    construct(_, args) {
      seen.made++;
      const link = new real(...args);
      return (constants) => counting(link(constants));
    },
  });
  try {
    body();
  } finally {
    globalThis.Function = real;
  }
  return seen;
}

/** Runs a script against the built package, in a new process with the default warm-up. */
const runBuilt = (flags, script) =>
  JSON.parse(
    execFileSync(process.execPath, [...flags, "-e", `const s = require("safeany");${script}`], {
      encoding: "utf8",
    }),
  );

describe("the compiled path", () => {
  it("equals the interpreter in results, key order, issues and callback counts", () => {
    let compiledCases = 0;
    forSeeds(1200, (seed) => {
      const answers = () => {
        const { resolver, sample, calls } = randomResolver(seed);
        const random = createRandom(seed + 5e6);
        const inputs = [
          ...randomInputs(sample, random).map(({ input }) => input),
          ...randomInputs(sample, random).map(({ input }) => input),
          new s.SafeAny({ at: sample(random) }).get("at"),
        ];
        const results = inputs.map((input) => fingerprint([resolver.resolve(input), calls]));
        return [...results, ...inputs.map(resolver.is)];
      };
      let interpreted, compiled;
      const idle = watchGenerated(() => (interpreted = withSettings({ compile: false }, answers)));
      const busy = watchGenerated(() => (compiled = answers()));
      assert.strictEqual(idle.made, 0);
      assert.deepEqual(compiled, interpreted);
      if (busy.calls >= 10) compiledCases++;
    });
    assert.ok(compiledCases > scaled(650), `only ${compiledCases} cases ran generated code`);
  });

  for (const [where, onlyTwins] of [
    ["options overlap and inputs nearly fit", false],
    ["a union's objects differ in one field, and inputs need converting", true],
  ]) {
    it(`equals the interpreter where ${where}`, () => {
      let compiledCases = 0;
      forSeeds(700, (seed) => {
        const answers = () => {
          const made = crowdedResolver(s, createRandom(seed), onlyTwins);
          const random = createRandom(seed + 5e6);
          const inputs = Array.from({ length: 16 }, () => made.sample(random));
          return answersOf(s, made, inputs).map(fingerprint);
        };
        // Every seventh runs into the limit on depth.
        const maxDepth = seed % 7 ? 512 : 2;
        let compiled;
        const interpreted = withSettings({ compile: false, maxDepth }, answers);
        const busy = watchGenerated(() => (compiled = withSettings({ maxDepth }, answers)));
        assert.deepEqual(compiled, interpreted);
        if (busy.calls >= 40) compiledCases++;
      });
      assert.ok(compiledCases > scaled(600), `only ${compiledCases} cases ran generated code`);
    });
  }

  it("takes the earlier option of two that convert, where null() converts an absent key", () => {
    const options = [s.object({ b: s.integer(), c: s.null() }), s.object({ b: s.number() })];
    gives(s.union(options).lenient(), { b: "5" }, { b: 5, c: null });
  });

  it("mends a container whose member has neither a usable default nor a blank", () => {
    const member = s.undefined().defaultsTo(() => 1);
    assert.deepEqual(s.dictionary(member).resolve({ a: 5 }).result, {});
  });

  it("keeps hostile keys and literals as data", () => {
    const texts = [
      '"',
      "'",
      "\\",
      "`${globalThis.hit=1}`",
      "\u2028\u2029\n",
      "__proto__",
      '"];globalThis.hit=1;//',
      "*/",
      "\ud800",
      "$&",
    ];
    const seen = watchGenerated(() => {
      for (const text of texts) {
        const option = (tag) =>
          s.object({
            [text]: s.literal(tag),
            other: s
              .string()
              .from("_" + text)
              .optional(),
          });
        const resolver = s.union([option(text), option(1)]);
        gives(resolver, { [text]: text, ["_" + text]: text }, { [text]: text, other: text });
      }
    });
    assert.ok(seen.calls >= 2 * texts.length);
    assert.strictEqual(globalThis.hit, undefined);
  });

  it("writes a resolver that is shared exponentially often in bounded space", () => {
    let resolver = s.object({ n: s.number() });
    for (let level = 0; level < 40; level++)
      resolver = s.object({ l: resolver.optional(), r: resolver.optional() });
    gives(resolver, { r: { r: { l: 5 } } }, { r: { r: {} } }, "r.r.l type defaulted");
  });

  it("gives paths through nested loops", () => {
    const resolver = s.array(s.dictionary(s.array(s.array(s.array(s.number())))));
    gives(
      resolver,
      [{ k: [[], [[1, "x"]]] }],
      [{ k: [[], [[1, 0]]] }],
      "[0].k[1][0][1] type defaulted",
    );
  });

  const COUNT = `
    let attempts = 0;
    globalThis.Function = new Proxy(Function, { construct: (real, args) => (attempts++, new real(...args)) });
    const use = (times) => {
      const User = s.object({ id: s.number() });
      let last;
      for (let i = 0; i < times; i++) last = User.resolve({ id: "7" }).result;
      return [attempts, last];
    };`;

  it("starts by itself after a few uses, and not for a resolver used once #build", () => {
    assert.deepEqual(runBuilt([], `${COUNT}console.log(JSON.stringify([use(1), use(50)]))`), [
      [0, { id: 7 }],
      [1, { id: 7 }],
    ]);
  });

  it("gives way to the interpreter, after one attempt, where code generation is forbidden #build", () => {
    const output = runBuilt(
      ["--disallow-code-generation-from-strings"],
      `${COUNT}console.log(JSON.stringify([use(500), use(500)]))`,
    );
    assert.deepEqual(output, [
      [1, { id: 7 }],
      [1, { id: 7 }],
    ]);
  });

  it("is not attempted after configure({ compile: false }) #build", () => {
    assert.deepEqual(
      runBuilt([], `${COUNT}s.configure({ compile: false });console.log(JSON.stringify(use(500)))`),
      [0, { id: 7 }],
    );
  });
});

describe("a list of one, opened by generated code", () => {
  const Row = s.object({
    n: s.number().constraint(s.min(1)),
    m: s
      .number()
      .optional()
      .defaultsTo(() => "x"),
  });

  it("has its index in the path of an issue about its item, and only then", () => {
    const Xml = Row.pick(["n"]).lenient({ singletons: true });
    gives(Xml, { n: ["x"] }, { n: 0 }, "n[0] type defaulted");
    gives(Xml, [{ n: [0] }], { n: 0 }, "[0].n[0] constraint kept");
    gives(Xml, { n: 0 }, { n: 0 }, "n constraint kept");
  });

  it("has the paths of the interpreter for a default that is at fault", () => {
    const paths = () =>
      Row.lenient({ singletons: true })
        .resolve({ n: 1, m: ["y"] })
        .issues.map(({ path }) => path);
    assert.deepEqual(paths(), [["m", 0], ["m"]]);
    assert.deepEqual(withSettings({ compile: false }, paths), [["m", 0], ["m"]]);
  });
});
