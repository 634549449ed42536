/**
 * Whether an error says that the stack ran out. Engines differ in its class: Firefox throws an
 * `InternalError`, and V8 a `SyntaxError` if it was compiling a regular expression.
 */
export const isStackOverflow = (error: unknown): boolean =>
  ["call stack", "too much recursion", "Stack overflow"].some((words) =>
    String((error as Error | undefined)?.message).includes(words),
  );
