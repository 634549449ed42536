import { describe, it } from "mocha";
import { assert } from "../../support/assert.js";
import { command } from "../../support/command.js";

describe("safeany infer", () => {
  it("prints a module as a person would: tagged options and repeated shapes named once", async () => {
    const user = { user_id: 1, "e-mail": "a@example.com" };
    const lines = [
      { type: "login", by: user, at_home: true },
      { type: "invite", by: user, guests: [user] },
    ];
    const { code, stdout } = await command(
      ["infer", "--name", "Event", "--camel", "--at", "data[]"],
      { input: JSON.stringify({ data: [...lines, ...lines] }) },
    );
    assert.strictEqual(code, 0);
    assert.strictEqual(
      stdout,
      `import * as s from "safeany";

const User = s.object({
  userId: s.integer().from("user_id"),
  eMail: s.string().from("e-mail"),
});

const LoginEvent = s.object({
  type: s.literal("login"),
  by: User,
  atHome: s.boolean().from("at_home"),
});

const InviteEvent = s.object({
  type: s.literal("invite"),
  by: User,
  guests: s.array(User),
});

export const Event = s.union([LoginEvent, InviteEvent], { open: "type" });

export type Event = s.Infer<typeof Event>;

export default Event;
`,
    );
  });

  it("reports a broken line and goes on, and refuses what leaves it nothing to do", async () => {
    const { code, stdout, stderr } = await command(["infer", "--js"], {
      input: '{"a":1}\n{"a"\n{"a":2}\n',
    });
    assert.deepEqual(
      [code, stderr],
      [0, "safeany: stdin:2: invalid JSON at line 2, column 5: the text is cut short\n"],
    );
    assert.notMatch(stdout, /type/);
    assert.match(
      (await command(["infer", "--at", "b"], { input: "{}" })).stderr,
      /--at found nothing: b: missing.*\n.*no sample could be read/,
    );
    assert.match((await command(["infer", "--name", "a; b"])).stderr, /cannot name a constant/);
  });
});
