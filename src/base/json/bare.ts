/**
 * A text with each match of a pattern replaced, unless it is inside a string. It goes match by
 * match: `replace` with a callback would first gather them all, in many times the text's memory.
 */
export function replaceBare(
  text: string,
  pattern: RegExp,
  replace: (token: string) => string,
): string {
  const tokens = new RegExp(`\\\\.|"|${pattern.source}`, "g");
  const parts: string[] = [];
  let copied = 0;
  let isInString = false;
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token === '"') isInString = !isInString;
    else if (!isInString && token[0] !== "\\") {
      parts.push(text.slice(copied, index), replace(token));
      copied = index + token.length;
    }
  }
  return parts.join("") + text.slice(copied);
}
