// What models write for everyday schemas: valid text that is no data, slips with one meaning, and errors that say how to mend them.
import { expect, test } from "vitest";
import { z } from "zod";
import { replyFormat } from "../../src/reply.js";
import {
  contacts,
  events,
  fenced,
  inContacts,
  inEvents,
  inItems,
  inPlaces,
  items,
  mood,
  person,
  places,
  rating,
  read,
  ticket,
  words,
} from "./examples.js";

const text = z.string();
const mixed = z.object({ size: z.union([z.number(), text]) });
const profile = z.object({
  age: z.int().nullable(),
  floor: z.int().optional(),
  skills: words,
  home: z.object({ city: text }),
});
const inProfile = (lines) =>
  fenced(
    Object.entries({ age: " 3", skills: " []", home: "\n city: Oslo", ...lines })
      .map((entry) => entry.join(":"))
      .join("\n"),
  );
const dated = {
  type: "object",
  properties: { day: { type: "string", format: "date" }, n: { type: "integer" } },
  required: ["day", "n"],
};
const actions = z.array(
  z.discriminatedUnion("type", [
    z.object({ type: z.literal("click"), x: z.int() }),
    z.object({ type: z.literal("type"), text }),
  ]),
);
const bug = { label: "bug", score: 0.9, reason: "crash" };

test.each([
  ...["Ann;a@b.c;555;Acme", "Ann\ta@b.c", "Ann | a@b.c | 555", "Ann | a@b.c"].map((row) => [
    contacts,
    inContacts(row),
    "two-readings",
  ]),
  [contacts, inContacts("No contacts found."), "stand-in"],
  [contacts, inContacts("Ann\nNo other contacts were found."), "stand-in"],
  [words, fenced("[No keywords found]"), "stand-in"],
  ...["No phone number provided", "not stated in the text", "no phone", "omitted", "Phone unknown"].map(
    (phone) => [person, fenced(`phone: ${phone}`), "stand-in"],
  ),
  [text, 'Sure! Here is the title:\n\n"Big Fish"', "sentence"],
  [text, "Big Fish\n\nLet me know if you want another.", "sentence"],
  [places, inPlaces("string,string\nBo,York"), "bare-text"],
  [mixed, fenced("size: .5"), "two-readings"],
  [events, inEvents("K,Paris,France,Ann"), "two-readings"],
  [events, inEvents("K,Paris,[Lee, Ann]"), "two-readings"],
  [words, "- [ ] Buy milk\n- [x] Call Bo", "bare-text"],
  [person, fenced("name: Dear Ann,\nphone: 555"), "bare-text"],
])("%#: valid text that may mean something else is suspect", async (schema, reply, reason) =>
  expect((await read(schema, reply)).doubts).toEqual([`SUSPECT ${reason}`]),
);

test.each([
  [
    contacts,
    inContacts("Home | Acme\nFast; cheap\nNo Doubt"),
    [{ name: "Home | Acme" }, { name: "Fast; cheap" }, { name: "No Doubt" }],
  ],
  [person, fenced("name: No Country for Old Men"), { name: "No Country for Old Men" }],
  [text, fenced("Hi Ann.\n\nLet me know if you can come."), "Hi Ann.\n\nLet me know if you can come."],
  [places, inPlaces("id,string"), [{ name: "id", city: "string" }]],
  [events, inEvents("K,Paris,[Ann, Bo, Cy]"), [{ title: "K", place: "Paris", guests: ["Ann", "Bo", "Cy"] }]],
])("%#: text that only resembles it has no repair", async (schema, reply, value) =>
  expect(await read(schema, reply)).toEqual({ value, repairs: [], doubts: [] }),
);

test.each([
  [contacts, [{ name: "Ann;Acme" }, { name: "No contacts found." }]],
  [places, [{ name: "string", city: "string" }]],
  [person, { phone: "no phone" }],
  [mixed, { size: "5." }],
])("%#: write quotes what would be suspect", async (schema, value) =>
  expect(await read(schema, replyFormat(schema).write(value))).toEqual({ value, repairs: [], doubts: [] }),
);

test.each([
  [contacts, inContacts("Ann,a@b.c,555,Acme"), [{ name: "Ann", email: "a@b.c", phone: "555", firm: "Acme" }]],
  [contacts, inContacts("Ann,,555,"), [{ name: "Ann", phone: "555" }]],
  [ticket, "**Label:** bug\n**Score:** 0.9\n**Reason:** crash", bug],
  [ticket, "- label: bug\n- score: 0.9\n- reason: crash", bug],
  [ticket, fenced("- **label:** bug\n- **score:** 0.9\n- **reason:** crash"), bug],
  [ticket, fenced("label: bug,\nreason: crash,\nscore: 0.9"), bug],
  [ticket, JSON.stringify([bug]), bug],
  [ticket, fenced("label: bug\nscore: 0.9\nreason: [urgent] crash"), { ...bug, reason: "[urgent] crash" }],
  ...["4/5", "4 out of 5", "Rating: 4/5"].map((reply) => [rating, reply, 4]),
  [z.boolean(), "Yes", true],
  [z.boolean(), "No.", false],
  [
    items,
    fenced("Widget,2,9.5\n Bolt,1,3"),
    [
      { desc: "Widget", qty: 2, price: 9.5 },
      { desc: "Bolt", qty: 1, price: 3 },
    ],
  ],
  [mood, '{"sentiment":"negative"}', "negative"],
  [z.array(mood), "Negative", ["negative"]],
])("%#: a slip with one meaning is read", async (schema, reply, value) => {
  const { repairs, ...result } = await read(schema, reply);
  expect([result, repairs[0].code]).toEqual([{ value, doubts: [] }, "SLIP"]);
});

test.each([
  [rating, "4/10", "SCHEMA", "write only digits, as in 3,"],
  [z.number().min(0).max(5), "4/5", "SCHEMA", "as in 2.5,"],
  [z.boolean(), "No idea.", "SCHEMA", "expected true or false"],
  [ticket, JSON.stringify([bug, bug]), "SCHEMA", "found a list"],
  [places, fenced("person,town\nBo,York"), "MISSING_ROOT", "reply with one code block"],
  [items, fenced("thing,number,cost\nWidget,2,9.5"), "MISSING_ROOT", "reply with one code block"],
  [profile, inProfile({ age: " unknown" }), "SCHEMA", "if there is no value, write null"],
  [profile, inProfile({ floor: " N/A" }), "SCHEMA", "leave the field out"],
  [profile, inProfile({ skills: "" }), "SCHEMA", "or [] if there are none"],
  [profile, inProfile({ home: "\ncity: Oslo" }), "SCHEMA", "indented"],
  [person, fenced("phone: [not provided]"), "SCHEMA", "leave the field out"],
  [items, inItems("**Widget**,2,9.5"), "SCHEMA", "looks like Markdown; write the value alone"],
  [items, inItems("Widget,2,9.5,19"), "FIELD_COUNT", "leave out any value that the header has no field for"],
  [items, inItems("Widget\t2\t9.5"), "FIELD_COUNT", 'part cells with commas, not with "\\t"'],
  [contacts, inContacts("Ann\n email=a@b.c"), "FIELD_COUNT", "write each record whole on one line"],
  [contacts, inContacts("Ann,phone=555,556"), "SCHEMA", "$[0].phone on"],
  [contacts, inContacts("Ann,email=N/A"), "SCHEMA", "$[0].email on"],
  [events, inEvents("K,Paris, France"), "SCHEMA", "$[0].place on"],
  [dated, fenced("day: 2025-03-04"), "SCHEMA", '$.n on line 2: found no "n"; add it'],
  [dated, fenced("day: May 4\nn: 1"), "SCHEMA", "write it in this form: ISO date, as 2031-04-09"],
  [actions, fenced("[{type:click,x:1,200}]"), "SCHEMA", "write 1200"],
  [words, "- fruit\n  - apple\n- veg", "SYNTAX", "out of line"],
  [words, "- a long item that\n  wraps\n- b", "SYNTAX", "write each item on one line"],
])("%#: a strict error says how to mend the reply", (schema, reply, code, message) =>
  expect(replyFormat(schema).parse(reply, { strict: true })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(message),
  }),
);

const response = (block) => ({
  object: "response",
  status: "completed",
  output: [
    { type: "reasoning", content: [{ type: "reasoning_text", text: "2?" }] },
    { type: "message", content: [block] },
  ],
});

test("a response from OpenAI's HTTP API has no output_text", async () =>
  expect(await replyFormat(rating).parse(response({ type: "output_text", text: "4" }))).toEqual({
    value: 4,
    repairs: [],
  }));

test.each([
  { choices: [{ message: { content: null, refusal: "I can't." }, finish_reason: "stop" }] },
  response({ type: "refusal", refusal: "I can't." }),
])("%#: OpenAI's refusal is named", (message) =>
  expect(replyFormat(places).parse(message)).rejects.toMatchObject({
    code: "MISSING_ROOT",
    message: expect.stringContaining('"refusal"'),
  }),
);
