export { createHttpClient, type HttpClient, type HttpClientOptions } from "./client.js";
export { createHttpSchema } from "./contract.js";
export { HttpError } from "./http-error.js";
export type { Method, Route } from "./types.js";
