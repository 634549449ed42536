/** The options of {@link configure}. */
export interface Settings {
  /** Levels of recursion that a resolver follows. 512 by default. */
  maxDepth: number;
  /** Issues listed in one result; one `limit` issue counts the rest. 1,000 by default. */
  maxIssues: number;
  /** Characters or bytes of one JSON text. 256 MiB by default. */
  maxLength: number;
  /** Digits in one number. 1,000 by default. */
  maxDigits: number;
  /** Whether resolvers in frequent use are compiled with `new Function`. True by default. */
  compile: boolean;
}

// Kept on the global object so that the ESM and CommonJS builds obey one `configure`.
export const settings: Settings = ((globalThis as Record<symbol, Settings | undefined>)[
  Symbol.for("safeany.settings")
] ??= { maxDepth: 512, maxIssues: 1000, maxLength: 2 ** 28, maxDigits: 1000, compile: true });

/** Names a limit and its value, for a message. */
export const limit = (name: Exclude<keyof Settings, "compile">): string =>
  `${name} (${settings[name]})`;

/**
 * Sets limits, or turns compilation off, for the whole program. Returns the settings as they were.
 *
 * @example configure({ compile: false }); // under a Content Security Policy
 */
export function configure(options: Partial<Settings>): Settings {
  const before = { ...settings };
  const changes = Object.entries<unknown>(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of changes) {
    if (!Object.hasOwn(settings, name)) {
      throw new TypeError(`configure: no setting ${name}; use ${Object.keys(settings).join(", ")}`);
    }
    const isFlag = name === "compile";
    const isCount = value === Infinity || (Number.isInteger(value) && (value as number) > 0);
    if (isFlag ? typeof value !== "boolean" : !isCount) {
      throw new TypeError(`configure: ${name} must be ${isFlag ? "a boolean" : "an integer > 0"}`);
    }
  }
  Object.assign(settings, Object.fromEntries(changes));
  return before;
}
