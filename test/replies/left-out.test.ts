// Text round an answer: what may be data, a correction or a sign of a cut is reported, and ordinary prose is not.
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { replyFormat } from "../../src/reply.js";
import {
  contacts,
  counts,
  fenced,
  inContacts,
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

const BO = inPlaces("Bo,York");
const bo = [{ name: "Bo", city: "York" }];
const BUG = "label: bug\nscore: 0.9\nreason: crash";
const bug = { label: "bug", score: 0.9, reason: "crash" };
const MARKDOWN = "| name | city |\n|-|-|\n| Bo | York |";

test.each([
  [person, "Phone number: 555\nname: Ann"],
  [person, "Full name: Ann\n\nphone: 555"],
  [person, "Sure! name: Ann\nphone: 555"],
  [person, "Tel: 555\nname: Ann"],
  [person, `${fenced("name: Ann")}\nphone: 555`],
  [counts, "Paris: 2\n\nNew York City: 1"],
  [counts, "Number of cities: 1\n\nParis: 2"],
  [z.record(z.string(), z.string()), "New York City: big\nParis: old"],
  [places, "name,city\nBo,York\nAl Smith, New York"],
  [items, "desc,qty,price\nWidget,2,9.5\nDelivery fee, 1, $20"],
  [places, `${BO}\nContinued:\n${fenced(" Al,Hull\n Cy,Bath")}`],
  [places, "[] of (name,city):\n Bo,York\n\nFrom page 2:\n Al,Hull"],
  [places, `${BO}\n Al, Hull`],
  [places, `${BO}\nOne more: Al,Hull`],
  [places, `${MARKDOWN}\n\nPage 2:\n| Al | Hull |`],
  [contacts, `${inContacts("Ann")}\n Bo`],
  [ticket, `${fenced(BUG)}\nlabel: spam`],
  [ticket, "label: bug\nscore: 0.9\nreason: It crashes.\n\nIt also loses data."],
  [words, `${fenced("[red,green]")}\nAlso: [blue,pink]`],
])("%#: text that may be data is suspect", async (schema, reply) =>
  expect((await read(schema, reply)).doubts).toEqual(["SUSPECT left-out"]),
);

test.each([
  [mood, "positive\n\nCorrection: negative"],
  [mood, `${fenced("positive")}\nWait, I meant negative.`],
  [mood, `${fenced("positive")}\nActually it is negative`],
  [mood, `${fenced("positive")}\nLooking again, the label should be negative.`],
  [mood, `${fenced("positive")}\nnegative`],
  [rating, "3\n\nActually, make that 4."],
  [rating, "3\n\nHmm, I'd say 4."],
  [ticket, `${fenced(BUG)}\nCorrection:\nlabel: spam`],
  [words, "[red,green] or maybe [red,blue]"],
  [items, inItems("Widget,2,9.5\n# Wait, that is wrong. Corrected:\nWidget,3,9.5")],
  [
    items,
    fenced("[] of (desc,qty,price):\n Widget,2,9.5\n# corrected:\n[] of (desc,qty,price):\n Bolt,3,9.5"),
  ],
  [places, fenced("[] of (name,city):\n Bo,York\n[] of (name,city):\n Bo,Bath")],
  [words, '["a", // oops, I meant b\n"b"]'],
])("%#: a correction is suspect", async (schema, reply) =>
  expect((await read(schema, reply)).doubts).toEqual(["SUSPECT correction"]),
);

test.each([
  `${MARKDOWN}\n| Al | New Yo`,
  `${BO}\n[output truncated]`,
  `${BO}\n(40 more rows omitted)\nLet me know if you want them.`,
  `${BO}\nThe remaining rows are omitted.`,
  `${BO}\n...and 40 more`,
  inPlaces("Bo,York\n# ... 40 more rows"),
  `[${JSON.stringify(bo[0])}\n// ... 40 more items\n]`,
  `[${JSON.stringify(bo[0])},\n/* ... */]`,
])("%j is cut off", async (reply) => {
  const { value, repairs } = await read(places, reply);
  expect([value, repairs.filter(({ code }) => code === "CUT_OFF").length]).toEqual([bo, 1]);
});

test.each([
  "The revenue is 5 M.",
  "It is 5 mil",
  "The total is 5 lakh.",
  "It is 5 (in thousands).",
  "5 squared",
  "5. The product is great",
])("the number in %j may not be the answer", async (reply) =>
  expect(await read(z.number(), reply)).toMatchObject({ value: 5, doubts: ["SUSPECT sentence"] }),
);

test("a key of several words is an entry if its value shows it", async () =>
  expect(await read(counts, "New York City: 1\nParis: 2")).toEqual({
    value: { "New York City": 1, Paris: 2 },
    repairs: [],
    doubts: [],
  }));

describe("ordinary prose", () => {
  const BEFORE = [
    "Here you go:",
    "Sure! I read the text, and this is what I found.",
    "Sorry, here is the corrected answer:",
    "## Result",
  ];
  const AFTER = [
    "Let me know if you want 10 more rows, or any other fields.",
    "Thanks, bye",
    "Hope that helps!",
    "I corrected the spelling, and omitted the title.",
    "Wait times were not mentioned.",
    "The opening is positive. It mentions 2 flaws.",
  ];
  const AFTER_A_BLOCK = [
    ...AFTER,
    "Note: the text covers 1,200 people, but names only one.",
    "The columns are (name,city), as in `Bo,York`.",
    "(Phone numbers omitted, since the text has none.)",
    "Explanation:\n- Reason: the tone is positive at first, then\n  turns, by the end, sour\n- It lists 2 flaws.",
    "Confidence: high",
    "See https://x.test/a,b for more",
    "More?",
    "```python\nprint(a,b)\n```",
  ];
  const ANSWERS = [
    [places, "[] of (name,city):\n Bo,York", bo],
    [places, JSON.stringify(bo), bo],
    [contacts, "[] of (name,email?,phone?,firm?):\n Ann", [{ name: "Ann" }]],
    [ticket, BUG, bug],
    [person, "name: Ann", { name: "Ann" }],
    [counts, "Paris: 2", { Paris: 2 }],
    [words, '["red","green"]', ["red", "green"]],
    [mood, "negative", "negative"],
    [rating, "4", 4],
  ];

  test.each(ANSWERS)("%#: is no doubt round a code block", async (schema, answer, value) => {
    for (const reply of [
      ...BEFORE.map((line) => `${line}\n${fenced(answer)}`),
      ...AFTER_A_BLOCK.map((line) => `${fenced(answer)}\n${line}`),
    ])
      expect(await read(schema, reply), reply).toMatchObject({ value, doubts: [] });
  });

  test.each(ANSWERS)("%#: is no doubt round a bare answer", async (schema, answer, value) => {
    for (const reply of [
      ...BEFORE.map((line) => `${line}\n\n${answer}`),
      ...AFTER.map((line) => `${answer}\n\n${line}`),
    ])
      expect(await read(schema, reply), reply).toMatchObject({ value, doubts: [] });
  });

  test.each([
    [places, `Draft:\n Al,Hull\nWait, that is wrong.\n${BO}`],
    [places, `${BO}\n<think>\n Al,Hull\n</think>`],
    [places, "name,city\nBo,York\nThanks, bye"],
    [places, inPlaces("Bo,York\n# sorted by name")],
    [places, "name | city\n-|-\nBo | York"],
    [ticket, `${fenced(BUG)}\nlabel: bug, since it crashes\nReason: the log shows it`],
    [ticket, "label: bug\nscore: 0.9\nreason: It crashes.\n\nLet me know if you need more."],
    [ticket, `Thinking:\n- label: maybe spam\n\n${JSON.stringify(bug)}`],
    [person, "I found no phone: only a name.\n\nname: Ann"],
    [rating, "I would rate it 4 stars."],
  ])("%#: nor is this", async (schema, reply) => expect((await read(schema, reply)).doubts).toEqual([]));
});

test("one cut is one repair, with the provider's reason", async () => {
  const stopped = (text) => ({ content: [{ type: "text", text }], stop_reason: "max_tokens" });
  const table = await replyFormat(places).parse(stopped("```\n[] of (name,city):\n Bo,York\n Al,Hu"));
  expect(table).toMatchObject({ value: bo, repairs: [{ code: "CUT_OFF", reason: "stopped", line: 4 }] });
  const number = await replyFormat(z.number()).parse(stopped("12"));
  expect(number.repairs.map(({ code }) => code)).toEqual(["LAST_CELL", "CUT_OFF"]);
});
