// JavaScript's statements, as text. `Program` indents them.

export const lines = (...statements: string[]): string => statements.join("\n");

export const block = (head: string, ...body: string[]): string => lines(`${head} {`, ...body, "}");

export const when = (condition: string, ...body: string[]): string =>
  block(`if (${condition})`, ...body);

export function either(condition: string, then: string, otherwise: string): string {
  if (!then) return when(`!(${condition})`, otherwise);
  return block(`if (${condition})`, then, "} else {", otherwise);
}

/** `recovery` finds what was thrown in `error`. */
export const guarded = (statements: string, recovery: string): string =>
  block("try", statements, "} catch (error) {", recovery);
