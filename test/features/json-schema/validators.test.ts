import { Validator } from "@seriousme/openapi-schema-validator";
import { Ajv } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { describe, it } from "mocha";
import * as s from "../../../src/index.js";
import { attr, Model, model, resolverOf } from "../../../src/features/model/index.js";
import { assert } from "../../support/assert.js";
import { createRandom, forSeeds, scaled } from "../../support/random.js";

// Tuples with optional items, and rules on undeclared keys, are sound but against two of Ajv's lints.
const STRICT = {
  strict: true,
  strictTuples: false,
  strictRequired: false,
  code: { optimize: false },
};

@model()
class Note extends Model {
  @attr(s.string()) text;
}

const RULES = {
  string: [
    ...[
      "email",
      "url",
      "uuid",
      "ip",
      "hexColor",
      "base64Text",
      "jsonText",
      "isoDate",
      "isoTime",
    ].map((name) => s[name]()),
    ...["isoDateTime", "nonBlank", "nonEmpty", "lowercase", "uppercase"].map((name) => s[name]()),
    ...[s.uuid({ version: 4 }), s.hexColor({ alpha: false }), s.ip(6), s.dateFormat("%F")],
    ...[s.minLength(1), s.maxLength(2.5), s.maxLength(Infinity), s.length(1)],
    ...[String.raw`\-`, String.raw`[\w-.]{`, String.raw`\01`, "[😀-\uffff]"].map((source) =>
      s.matches(new RegExp(source)),
    ),
    ...[s.matches(/[\u{1f600}-\u{1f64f}]/u), s.matches(/a/i)],
  ],
  number: [
    ...[s.min, s.max, s.gt, s.lt].flatMap((rule) =>
      [1, 2n, Infinity, -Infinity, 10n ** 400n].map((bound) => rule(bound)),
    ),
    ...[s.between(0, Infinity), s.positive(), s.negative(), s.nonNegative(), s.multipleOf(0.5)],
  ],
  array: [s.unique(), s.unique(String), s.nonEmpty(), s.maxLength(2.5), s.length(0)],
  object: ["absent", "nullish", "falsy"].flatMap((missingIf) => [
    ...[s.requiredKeys, s.forbiddenKeys, s.exclusiveKeys, s.atLeastOneKey].map((rule) =>
      rule(["a", "b", "a"], { missingIf }),
    ),
    ...[s.keyRequires, s.keyForbids].flatMap((rule) =>
      [[], ["b"]].map((others) => rule("a", others, { missingIf })),
    ),
  ]),
};

/** A resolver of any kind, with any stock rules and modifiers. */
function anyResolver(random, depth = 0) {
  const { pick } = random;
  const inner = () => anyResolver(random, depth + 1);
  const ruled = (resolver, rules) =>
    random
      .some(3, () =>
        pick([pick(rules), pick(rules), s.not(pick(rules)), s.implies(pick(rules), pick(rules))]),
      )
      .reduce((made, rule) => made.constraint(rule), resolver);
  const text = () => ruled(pick([s.string(), s.string(), s.decimal()]), RULES.string);
  const count = () =>
    ruled(pick([s.number(), s.integer(), s.bigint(), s.duration()]), RULES.number);
  const members = () =>
    s.enum(
      [
        pick([1, "1", null]),
        ...random.some(3, () => pick([1, "1", null, 1n, Infinity, true, undefined])),
      ],
      { open: random.chance(0.3) },
    );
  const leaves = [
    ...[text, text, text, count, count, count, members, members],
    ...[
      s.boolean,
      s.date,
      s.base64,
      s.null,
      s.undefined,
      s.symbol,
      s.unknown,
      s.any,
      s.ignore,
      s.never,
    ],
    () => s.literal(pick(["a", null, Infinity, 1n])),
    () => pick([s.fail("no"), s.succeed(1), s.custom(String), s.instanceOf(URL), resolverOf(Note)]),
  ];
  const object = () => {
    const base = s.object({
      a: inner(),
      b: inner().from(...pick([["b"], ["B"], ["p.q", "l[1]"]])),
    });
    return ruled(
      pick([base, base.strict(), base.passthrough(), base.rest(s.number())]),
      RULES.object,
    );
  };
  const containers = [
    object,
    object,
    () => ruled(s.array(inner(), pick([{}, { delimiter: "," }])), RULES.array),
    () => ruled(s.tuple(random.some(2, inner), pick([undefined, inner()])), RULES.array),
    () =>
      ruled(
        s.dictionary(inner(), {
          keys: pick([undefined, text(), text().nullable(), count(), members()]),
        }),
        RULES.object,
      ),
    () => s.union([inner(), inner()]),
    () => s.intersection([inner(), inner()]),
    () => pick([s.setOf, s.json])(inner()),
    () => s.mapOf(s.string(), inner()),
    (next = inner()) => pick([inner().pipe(next), next.map(String), next.flatMap(() => next)]),
    () => {
      const list = s.object({ item: inner(), next: s.lazy(() => list).nullable() });
      return list;
    },
  ];
  const modifiers = [
    (made) => made.nullable(),
    (made) => made.optional(),
    (made) => made.lenient(),
    (made) => made.describe("text"),
    (made) =>
      made
        .optional()
        .defaultsTo(pick([1, "a", "1", null, [], {}, 1n, new Date(0), Infinity, { a: 1, b: "a" }])),
  ];
  const base = pick(depth > 1 || random.chance(0.4) ? leaves : containers)();
  return random.some(2, () => pick(modifiers)).reduce((made, change) => change(made), base);
}

/** Ajv reads `nullable`, but not the exclusive bounds that OpenAPI 3.0 has from draft 4. */
function withNumericBounds(key, schema) {
  for (const [flag, bound] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ]) {
    if (schema?.[flag] === true) schema[flag] = schema[bound];
  }
  return schema;
}

function documentOf(openapi, parts, schemas) {
  const paths = parts.map((schema, index) => {
    const found = { description: "found", content: { "application/json": { schema } } };
    return [`/${index}`, { get: { responses: { 200: found } } }];
  });
  const info = { title: "Test", version: "1" };
  return { openapi, info, paths: Object.fromEntries(paths), components: { schemas } };
}

describe("schemas of every kind and stock rule", () => {
  for (const [target, Compiler] of [
    ["draft-2020-12", Ajv2020],
    ["draft-07", Ajv],
    ["openapi-3.0", Ajv],
  ]) {
    it(`${target}: are JSON, compile in strict Ajv, and accept their own default`, () => {
      const ajv = addFormats(new Compiler(STRICT));
      forSeeds(500, (seed) => {
        const resolver = anyResolver(createRandom(seed));
        for (const io of ["input", "output"]) {
          const schema = s.toJSONSchema(resolver, { target, io });
          const text = JSON.stringify(schema);
          assert.deepEqual(JSON.parse(text), schema);
          const validate = ajv.compile(JSON.parse(text, withNumericBounds));
          if ("default" in schema) assert.ok(validate(schema.default), text);
        }
      });
    });
  }

  for (const [openapi, target] of [
    ["3.0.3", "openapi-3.0"],
    ["3.1.0", "draft-2020-12"],
  ]) {
    it(`make one valid OpenAPI ${openapi} document`, async () => {
      const definitions = { into: {}, at: "#/components/schemas" };
      const parts = [];
      forSeeds(500, (seed) => {
        const resolver = anyResolver(createRandom(seed));
        for (const io of ["input", "output"])
          parts.push(s.toJSONSchema(resolver, { target, io, definitions }));
      });
      // It is given an object, and follows no reference out of it.
      const validate = (schemas) => new Validator().validate(documentOf(openapi, parts, schemas));
      assert.deepEqual(await validate(definitions.into), { valid: true });
      assert.match((await validate({})).errors, /Can't resolve #\/components\/schemas\/schema0/);
    });
  }

  it("compile for a lazy resolver that is only itself", () => {
    const Ring = s.lazy(() => Ring);
    assert.strictEqual(new Ajv2020().validate(s.toJSONSchema(Ring), 1), false);
  });
});

describe("patterns", () => {
  const patternOf = (source, flags = "", target = undefined) =>
    s.toJSONSchema(s.string().constraint(s.matches(new RegExp(source, flags))), { target }).pattern;

  for (const [source, pattern] of [
    [String.raw`^\d{3}\-\_\ \/\.$`, String.raw`^\d{3}-_ \/\.$`],
    [String.raw`[a\-z-][^\@-\~]\B(a)\1😀`, String.raw`[a\-z-][^@-~]\B(a)\1😀`],
    [String.raw`[\w-.]`, String.raw`[\w\-.]`],
    [String.raw`[\d-a-z]`, String.raw`[\d\-a\-z]`],
    ["{a}]b{1,}", String.raw`\{a\}\]b{1,}`],
    [String.raw`\p{L}\u{2}`, String.raw`p\{L\}u{2}`],
    [String.raw`\01`, undefined],
    [String.raw`[\ud800-\udfff]`, undefined],
    ["[😀]", undefined],
    ["😀+", undefined],
    ["(?=a)*", undefined],
  ]) {
    it(`/${source}/ is ${pattern ?? "left out"}`, () =>
      assert.strictEqual(patternOf(source), pattern));
  }

  it("keep one with the u flag, unless OpenAPI 3.0 cannot read it", () => {
    assert.strictEqual(patternOf("[😀-😎]", "u"), "[😀-😎]");
    assert.strictEqual(patternOf("[😀-😎]", "u", "openapi-3.0"), undefined);
  });

  it("match under the u flag what they matched without", () => {
    const pieces = [
      ..."az-,{}[]^1()*?|",
      "[",
      "]",
      "-",
      "{1}",
      ...[..."-,wdpuxBbkca1{]\\"].map((one) => `\\${one}`),
    ];
    let compared = 0;
    forSeeds(20_000, (seed) => {
      const random = createRandom(seed);
      const body = random.some(6, () => random.pick(pieces)).join("");
      let original;
      try {
        original = new RegExp(random.chance(0.4) ? `[${body}]` : body);
      } catch {
        return;
      }
      const pattern = patternOf(original.source);
      if (pattern === undefined) return;
      const texts = [..."amz-,{}[]^1puxBk\\.", body, body.replaceAll("\\", "")];
      const written = new RegExp(pattern, "u");
      const found = (regexp) => texts.map((text) => regexp.exec(text)?.[0]);
      assert.deepEqual(found(written), found(original), `${original} as ${written}`);
      compared++;
    });
    assert.ok(compared > scaled(10_000), `${compared}`);
  });
});
