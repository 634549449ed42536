import { it } from "mocha";
import * as s from "../../../src/index.js";
import { assert } from "../../support/assert.js";
import { brief } from "../../support/check.js";
import { describeOnExpress } from "./apps.js";

const Tags = s.object({ tags: s.array(s.string()).optional() });
const Named = s.object({ tags: s.array(s.string()).from("tags[]") });
const Where = s.object({ where: s.unknown() });
const Texts = s.dictionary(s.string());

describeOnExpress("brackets in a query", ({ start }) => {
  for (const [behaviour, query, search, answer] of [
    ["stay in a dictionary's key", Texts, "a[b]=c", '{"a[b]":"c"}'],
    [
      "stay in a map's key",
      s.mapOf(s.string(), s.string()).map((map) => [...map]),
      "a[b]=c",
      '[["a[b]","c"]]',
    ],
    ["stay in any key of unknown", s.unknown(), "a[b]=c", '{"a[b]":"c"}'],
    [
      "stay in a key that one part of an intersection takes",
      s.intersection([Tags, Texts]),
      "a[b]=c",
      '{"a[b]":"c"}',
    ],
    [
      "stay in a field's name, within an intersection",
      s.intersection([Named, s.object({})]),
      "tags[]=a",
      '{"tags":["a"]}',
    ],
    [
      "nest under a field of a pipe's second half",
      s.unknown().pipe(Tags),
      "tags[]=a",
      '{"tags":["a"]}',
    ],
    [
      "nest to any depth",
      Where,
      "where[one][two][three]=a",
      '{"where":{"one":{"two":{"three":"a"}}}}',
    ],
    ["do not nest with text after them", Tags, "tags[]x=a", "{}"],
    ["do not nest after a stray bracket", Tags, "x]tags[]=a", "{}"],
  ]) {
    it(behaviour, async () => {
      const ask = await start({ "GET /": { query, responseBody: s.unknown() } }, (router) =>
        router.get("/", (req, res) => res.json(req.query)),
      );
      assert.strictEqual(await ask(`/?${search}`), `200 ${answer}`);
    });
  }

  it("nest under a key that a strict object refuses, mapped or not", async () => {
    for (const query of [Tags.strict(), Tags.strict().map(String)]) {
      const ask = await start({ "GET /": { query } }, (router) =>
        router.get("/", (_, res) => res.send()),
      );
      const answer = await ask("/?a[b]=c");
      assert.deepEqual(brief(JSON.parse(answer.slice(4))), ["query.a unknown_key dropped"]);
    }
  });
});
