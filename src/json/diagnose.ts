const TOKEN =
  /[ \t\n\r]*([[\]{}:,"]|true|false|null|NaN|-?Infinity|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|)/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these inside a string
const IN_STRING = /[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const CUT_SHORT = "the text is cut short";

type Spot = [at: number, cause: string];

/** The index after the string whose content begins at `start`, or its fault. */
function skipString(text: string, start: number): number | Spot {
  let end = start;
  for (IN_STRING.lastIndex = end; IN_STRING.test(text);) end = IN_STRING.lastIndex;
  if (text[end] === '"') return end + 1;
  if (/^(\\(u\w{0,3})?)?$/.test(text.slice(end, end + 6))) return [text.length, CUT_SHORT];
  return [end, `${text[end] === "\\" ? "a bad escape" : "a control character"} in a string`];
}

/** The usual cause of a text going on with `rest` where it does, if there is one. */
function usualCause(before: string, rest: string, isComplete: boolean): string | undefined {
  if (!before && !rest) return "the text is empty";
  if (!before && rest[0] === "<") return "this is an HTML page or XML";
  if (rest[0] === "`") return "a Markdown fence";
  if (/^(\/[/*]|#)/.test(rest)) return "comments are not JSON";
  if (isComplete) {
    const isValue = /^([[{"\d-]|true|false|null)/.test(rest);
    return isValue && before.includes("\n")
      ? "more values follow, as in JSON Lines"
      : "text follows the value";
  }
  if (/^(|[-.]|[eE][-+]?|tr?u?|fa?l?s?|nu?l?)$/.test(rest)) return CUT_SHORT;
  if (/^[\]}]/.test(rest) && before.trimEnd().endsWith(",")) return "a trailing comma";
  if (/^['‘“]/.test(rest)) {
    return `${rest[0] === "'" ? "single" : "curly"} quotes instead of double quotes`;
  }
  return undefined;
}

const VALUE = "a value";
const KEY = "a key in double quotes";
const COLON = "a colon";
const COMMA = "a comma";

/** The first place where text stops being JSON, and why. Engines word this each their own way. */
function findFault(text: string, start: number): Spot {
  const closers: string[] = [];
  let wanted: string = VALUE;
  let isOpening = false;
  for (let end: number | Spot = start; ;) {
    if (typeof end !== "number") return end;
    TOKEN.lastIndex = end;
    const token = TOKEN.exec(text)?.[1] ?? "";
    const closer = closers.at(-1);
    end = TOKEN.lastIndex;

    if (token === closer && (wanted === COMMA || isOpening)) {
      closers.pop();
      wanted = COMMA;
    } else if (wanted === COMMA && token === "," && closer) wanted = closer === "}" ? KEY : VALUE;
    else if (wanted === COLON && token === ":") wanted = VALUE;
    else if (wanted === KEY && token === '"') wanted = COLON;
    else if (wanted === VALUE && token === "[") closers.push("]");
    else if (wanted === VALUE && token === "{") {
      closers.push("}");
      wanted = KEY;
    } else if (wanted === VALUE && /^[^\]}:,]/.test(token)) wanted = COMMA;
    else {
      const at: number = end - token.length;
      const before = text.slice(start, at).trimStart();
      return [
        at,
        usualCause(before, text.slice(at, at + 9), wanted === COMMA && !closer) ??
          `expected ${wanted}`,
      ];
    }
    isOpening = token === "[" || token === "{";
    if (token === '"') end = skipString(text, end);
  }
}

/** Says where and why text, from `start` on, is not JSON. It quotes none of the text. */
export function diagnose(text: string, start: number, firstLine: number): string {
  const [at, cause] = findFault(text, start);
  let line = firstLine;
  let lineStart = Number(text[0] === "\ufeff");
  for (let index = 0; index < at; index++) {
    if (text[index] === "\n" || (text[index] === "\r" && text[index + 1] !== "\n")) {
      line++;
      lineStart = index + 1;
    }
  }
  return `invalid JSON at line ${line}, column ${at - lineStart + 1}: ${cause}`;
}
