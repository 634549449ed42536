export { createHttpClient } from "./client.js";
export type { HttpClient, HttpClientOptions, Reply } from "./client-types.js";
export { createHttpSchema } from "./contract.js";
export { HttpError } from "./http-error.js";
export type { Method, Route } from "./types.js";
export { unchecked, type Unchecked } from "./unchecked.js";
