export { type Assertion, createTypeGuard, type Guard, isUnion } from "./guard.js";
export * from "./binary.js";
export * from "./containers.js";
export * from "./errors.js";
export * from "./functions.js";
export * from "./objects.js";
export * from "./primitives.js";
