import { buffer } from "node:stream/consumers";
import { after, before } from "mocha";
import { createHttpClient, createHttpSchema } from "../../../src/features/http/index.js";
import { brief } from "../../support/check.js";
import { serve } from "../../support/serve.js";

/** A server for one suite, which records the last request and answers as `reply` says. */
export function useRecorder() {
  const api = {
    reply: (response) => response.writeHead(204).end(),
    answers(status, body, headers) {
      api.reply = (response) => response.writeHead(status, headers).end(body);
    },
    client: (routes, options) =>
      createHttpClient(createHttpSchema(routes), { baseURL: api.url, ...options }),
    /** Calls a contract of one route with `send`. */
    send: (name, route, call, options) => api.client({ [name]: route }, options).send(name, call),
    /** As `send`, but gives the request that the server saw. */
    async sent(...given) {
      api.answers(204);
      await api.send(...given);
      return api.seen;
    },
    refused: (...given) => api.send(...given).then(() => "sent", brief),
  };
  let server;
  before(async () => {
    server = await serve(async (request, response) => {
      const { method, url, headers } = request;
      api.seen = { method, url, headers, body: `${await buffer(request)}` };
      api.reply(response);
    });
    api.url = server.url;
  });
  after(() => server.close());
  return api;
}
