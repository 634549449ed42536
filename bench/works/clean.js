import { ORDER, order, parsed, times, webhooks } from "../data.js";
import { ascertain, jsonSchema, parsers, safeany, valibot, zod } from "../schemas.js";

const orders = () => parsed(times(1000, order));
const Order = { object: ORDER };

const fields = (type, names) => Object.fromEntries(names.split(" ").map((name) => [name, type]));
const nullable = (type) => ({ nullable: type });
const User = {
  object: {
    ...fields("string", "login node_id avatar_url url html_url type"),
    id: "number",
    site_admin: "boolean",
  },
};
const Repository = {
  object: {
    ...fields("number", "id size stargazers_count forks_count open_issues_count"),
    ...fields("string", "name full_name html_url default_branch"),
    ...fields("boolean", "private fork archived"),
    description: nullable("string"),
    owner: User,
  },
};
const Branch = { object: fields("string", "label ref sha") };
const PullRequest = {
  object: {
    action: "string",
    number: "number",
    pull_request: {
      object: {
        ...fields("number", "id number commits additions deletions changed_files comments"),
        ...fields("string", "url title created_at updated_at"),
        ...fields(nullable("string"), "body closed_at merged_at"),
        ...fields("boolean", "locked draft"),
        state: { enum: ["open", "closed"] },
        user: User,
        labels: { array: { object: { id: "number", name: "string", color: "string" } } },
        head: Branch,
        base: Branch,
      },
    },
    repository: Repository,
    sender: User,
  },
};

const Event = {
  union: times(20, (n) => ({
    object: {
      type: { literal: `event${n}` },
      id: "number",
      at: "string",
      [`text${n}`]: "string",
      [`flag${n}`]: "boolean",
    },
  })),
};

export default {
  orders: { title: "clean orders", target: 1, inputs: orders, contenders: parsers(Order) },
  webhooks: {
    title: "pull_request webhooks, 73 fields",
    target: 1,
    inputs: () => parsed(webhooks().find(({ name }) => name === "pull_request").examples),
    contenders: parsers(PullRequest),
  },
  union: {
    title: "tagged union of 20",
    target: 1,
    inputs: () =>
      parsed(
        times(1000, (id) => {
          const n = (id * 7) % 20;
          return {
            type: `event${n}`,
            id,
            at: `day ${id}`,
            [`text${n}`]: `t${id}`,
            [`flag${n}`]: id % 3 === 0,
          };
        }),
      ),
    contenders: parsers(Event),
  },
  is: {
    title: "is, on clean orders",
    target: 1,
    inputs: orders,
    contenders: {
      async safeany() {
        const resolver = (await safeany()).write(Order);
        return (input) => resolver.is(input);
      },
      async ascertain() {
        const { a, write } = await ascertain();
        return a.compile(write(Order));
      },
      async ajv() {
        const { Ajv } = await import("ajv");
        return new Ajv().compile(jsonSchema(Order));
      },
    },
  },
  interpreter: {
    title: "the interpreter alone",
    target: 1.5,
    inputs: orders,
    contenders: {
      async safeany() {
        (await safeany()).s.configure({ compile: false });
        return parsers(Order).safeany();
      },
      async valibot() {
        const { v, write } = await valibot();
        return v.parser(write(Order));
      },
    },
  },
  once: {
    title: "define and use once",
    target: 2,
    inputs: orders,
    contenders: {
      async safeany() {
        const { write } = await safeany();
        return (input) => write(Order).resolve(input).result;
      },
      async zod() {
        const { write } = await zod();
        return (input) => write(Order).parse(input, { jitless: true });
      },
    },
  },
};
