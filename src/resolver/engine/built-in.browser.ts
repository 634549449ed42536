// A page or an edge worker has no compiler until it imports "safeany/compile".
export const builtIn = undefined;
