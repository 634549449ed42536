export { createHttpClient } from "./client/client.js";
export type { HttpClient, HttpClientOptions, Reply } from "./client/client-types.js";
export { createHttpSchema } from "./contract/contract.js";
export { HttpError } from "./client/http-error.js";
export type { Method, Route } from "./contract/types.js";
export { unchecked, type Unchecked } from "./client/unchecked.js";
