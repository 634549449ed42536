const TOKEN =
  /[ \t\n\r]*([[\]{}:,"]|true|false|null|NaN|-?Infinity|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|)/y;
// eslint-disable-next-line no-control-regex -- JSON forbids these inside a string
const IN_STRING = /[^"\\\0-\x1f]+|\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const CUT_SHORT = "the text is cut short";

/** The first place where text stops being JSON, and why. Engines word this each their own way. */
function findFault(text: string, start: number): [at: number, cause: string] {
  const closers: string[] = [];
  let wanted = "a value";
  let previous = "";
  for (let end = start; ;) {
    TOKEN.lastIndex = end;
    const token = TOKEN.exec(text)?.[1] ?? "";
    const at = TOKEN.lastIndex - token.length;
    const closer = closers.at(-1);
    const afterValue = wanted === "a comma";
    end = TOKEN.lastIndex;

    if (token === closer && (afterValue || previous === "[" || previous === "{")) {
      closers.pop();
      wanted = "a comma";
    } else if (token === "," && afterValue && closer) {
      wanted = closer === "}" ? "a key" : "a value";
    } else if (token === ":" && wanted === "a colon") {
      wanted = "a value";
    } else if (
      wanted === "a value" ? /^[^\]}:,]/.test(token) : wanted === "a key" && token === '"'
    ) {
      wanted =
        token === "{"
          ? "a key"
          : token === "["
            ? "a value"
            : wanted === "a key"
              ? "a colon"
              : "a comma";
      if (token === "{" || token === "[") closers.push(token === "{" ? "}" : "]");
      if (token === '"') {
        for (IN_STRING.lastIndex = end; IN_STRING.test(text);) end = IN_STRING.lastIndex;
        if (/^(\\(u\w{0,3})?)?$/.test(text.slice(end, end + 6))) return [text.length, CUT_SHORT];
        if (text[end] !== '"') {
          return [
            end,
            `${text[end] === "\\" ? "a bad escape" : "a control character"} in a string`,
          ];
        }
        end++;
      }
    } else {
      const rest = text.slice(at, at + 9);
      const causes: [applies: unknown, cause: string][] = [
        [!previous && !rest, "the text is empty"],
        [!previous && rest[0] === "<", "this is an HTML page or XML"],
        [rest[0] === "`", "a Markdown fence"],
        [/^(\/[/*]|#)/.test(rest), "comments are not JSON"],
        [
          afterValue &&
            !closer &&
            token &&
            text.slice(start, at).trimStart().includes("\n") &&
            /^[^\]}:,]/.test(token),
          "more values follow, as in JSON Lines",
        ],
        [afterValue && !closer, "text follows the value"],
        [/^(|[-.]|[eE][-+]?|tr?u?|fa?l?s?|nu?l?)$/.test(rest), CUT_SHORT],
        [previous === "," && token === closer, "a trailing comma"],
        [
          /^['‘“]/.test(rest),
          `${rest[0] === "'" ? "single" : "curly"} quotes instead of double quotes`,
        ],
      ];
      const expected = `expected ${wanted === "a key" ? "a key in double quotes" : wanted}`;
      return [at, causes.find(([applies]) => applies)?.[1] ?? expected];
    }
    previous = token;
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
