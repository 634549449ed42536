// The whole job as users do it: from a response's text to a typed value.
import { safeany } from "../schemas.js";
import clean from "./clean.js";
import legacy from "./legacy.js";

/** A work on parsed values, with the parsing added: `parseJSON` for us, `JSON.parse` for each peer. */
function fromText(title, { inputs, contenders }) {
  const withParsing = (name) => async () => {
    const read = await contenders[name]();
    const parse = name === "safeany" ? (await safeany()).s.SafeAny.parseJSON : JSON.parse;
    return (text) => read(parse(text));
  };
  return {
    title,
    target: 1,
    inputs: () => inputs().map((input) => JSON.stringify(input)),
    contenders: Object.fromEntries(
      Object.keys(contenders).map((name) => [name, withParsing(name)]),
    ),
  };
}

export default {
  shopText: fromText("a PHP shop's row, from text", legacy.shop),
  webhookText: fromText("pull_request webhooks, from text", clean.webhooks),
};
