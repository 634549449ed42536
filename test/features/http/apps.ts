import express5 from "express";
import express4 from "express4";
import { afterEach, describe } from "mocha";
import { decorateExpressRouter } from "../../../src/features/http/express.js";
import { createHttpSchema } from "../../../src/features/http/index.js";
import { serve } from "../../support/serve.js";

/** Declares a suite for Express 4 and for 5, and gives each a way to serve a contract. */
export function describeOnExpress(subject, declare) {
  for (const [version, express] of Object.entries({ 4: express4, 5: express5 })) {
    describe(`${subject}, on Express ${version}`, () => {
      const servers = [];
      afterEach(() => servers.splice(0).forEach((server) => server.close()));

      /** Serves a decorated router, and gives a function that asks it. */
      async function start(routes, build, options) {
        const schema = createHttpSchema(routes);
        const router = decorateExpressRouter({ schema, router: express.Router(), ...options });
        build(router, schema);
        const server = await serve(express().use(router));
        servers.push(server);
        return async function ask(path, init) {
          const response = await fetch(server.url + path, init);
          ask.headers = response.headers;
          return `${response.status} ${await response.text()}`;
        };
      }

      declare({ start, express, version });
    });
  }
}
