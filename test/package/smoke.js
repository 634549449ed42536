// Touches every entry point that needs no Node, often enough to reach the compiled path.
import * as s from "safeany";
import { isMap } from "safeany/guards";
import { createHttpClient, createHttpSchema } from "safeany/http";
import { Safe } from "safeany/model";
import * as S from "safeany/safetify";
import { resolveLines } from "safeany/stream";

/** A bundler can drop a check that looks idle, which no test of the source would show. */
function refusesUnknownZone() {
  try {
    s.date().lenient({ timeZone: "Mars/Base" });
    return false;
  } catch (error) {
    return error instanceof TypeError;
  }
}

export async function smoke() {
  const Order = s
    .object({ id: s.bigint(), total: s.number(), at: s.date() })
    .lenient({ timeZone: "Europe/Berlin" });
  const bytes = new TextEncoder().encode(
    '{"id":9007199254740993,"total":"x","at":"2024-07-01 12:00"}',
  );
  let resolved;
  for (let use = 0; use < 300; use++) resolved = Order.resolve(s.SafeAny.parseJSON(bytes).native());
  const lines = [];
  for await (const { result } of resolveLines(new Response("1\n2").body, s.number()))
    lines.push(result);
  const client = createHttpClient(createHttpSchema({ "GET /n": { responseBody: s.number() } }), {
    baseURL: "",
    fetch: async () => new Response("7"),
  });
  const others = [
    s.SafeAny.parseJSON("[1,]").error,
    isMap(new Map()),
    S.String().is(""),
    new Safe().load({}).success,
    refusesUnknownZone(),
    await client.get("/n"),
  ];
  return s.stringifyJSON([resolved.result, resolved.error, lines, ...others]);
}

export const EXPECTED =
  '[{"id":9007199254740993,"total":0,"at":"2024-07-01T10:00:00.000Z"},["total: expected number, got string"],[1,2],"invalid JSON at line 1, column 4: a trailing comma",true,true,true,true,7]';
