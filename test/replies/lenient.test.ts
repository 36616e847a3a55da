import { describe, expect, test } from "vitest";
import { decodeLenient, encode, legend } from "../../src/index.js";
import { thrownBy } from "../support/helpers.js";

const TABLE = "t[2](a,b):\n  1,x|2,y";
const VALUE = {
  t: [
    { a: 1, b: "x" },
    { a: 2, b: "y" },
  ],
};
const codes = (repairs) => repairs.map(({ code }) => code).join(" ");

describe("finding the document", () => {
  test.each([
    ["a backtick fence", `\`\`\`hce\n${TABLE}\n\`\`\``],
    ["a tilde fence among prose", `Sure!\n~~~\n${TABLE}\n~~~\nAnything else?`],
    ["an unclosed fence", `Here:\n\`\`\`\n${TABLE}`],
    ["a fence closed on the last row", `\`\`\`\n${TABLE}\`\`\``],
    ["a fence opened at the end of a sentence", `Here it is: \`\`\`hce\n${TABLE}\n\`\`\``],
    [
      "a fence in a list, with CRLF",
      `1. Use this:\n   \`\`\`\n${TABLE.replace(/^/gm, "   ")}\n   \`\`\``.replaceAll("\n", "\r\n"),
    ],
    [
      "a fence after one of other code",
      `\`\`\`python\nif x:\n    print(x[0])\n\`\`\`\n\n\`\`\`\n${TABLE}\n\`\`\``,
    ],
    ["a fence after a stray one", `\`\`\`\nOops, again.\n\`\`\`hce\n${TABLE}\n\`\`\``],
    ["paragraphs of prose", `Here are the rows you asked for.\n\n${TABLE}\n\nHope that helps!`],
    ["prose with no blank lines", `Here is the data:\n${TABLE}\nHope that helps!`],
    ["a remark before", `Note: here it is\n\n${TABLE}`],
    ["remarks on both sides", `Sure.\nNote: here it is\n${TABLE}\n\nWarning: two rows only`],
    [
      "a link and a time, whose colons are not an entry's",
      `See https://example.com first.\n${TABLE}\nIt is 12:30 now.`,
    ],
    ["a bold heading", `**Result:**\n${TABLE}`],
    ["inline code", `\`${TABLE.replace("\n", "")}\``],
    ["a closing fence that is cut", `\`\`\`\n${TABLE}\n\`\``],
    ["a remark before a fence", `Note: here it is\n\`\`\`\n${TABLE}\n\`\`\``],
    [
      "stray backticks",
      `The header \`t[2](a,b):\` comes first, and \`\`\` is a fence.\n\n${TABLE}\n\nA lone \` too.`,
    ],
    ["an indented block", `Here is the table:\n\n${TABLE.replace(/^/gm, "    ")}\n\nThat is all.`],
    ["a link and a footnote", `[See this](page) first.\n\n${TABLE}\n\n[1]`],
    ["its own legend", `${legend(TABLE)}\n\n${TABLE}`],
    ["JSON among prose", `As JSON:\n\n${JSON.stringify(VALUE, null, 2)}\n\nDone.`],
  ])("%s", (_, reply) => {
    const { value, repairs } = decodeLenient(reply);
    expect(value).toStrictEqual(VALUE);
    expect(codes(repairs)).toContain("SURROUNDING_TEXT");
  });

  test("a valid document needs no repair, even if it reads like a remark", () => {
    expect(decodeLenient(`Note: here it is\n${TABLE}`)).toStrictEqual({
      value: { Note: "here it is", ...VALUE },
      repairs: [],
    });
  });

  test("entries stay with their table", () => {
    expect(decodeLenient(`Sure.\n\ntitle: pets\n\n${TABLE}\npage: 1\n\nBye.`).value).toStrictEqual({
      title: "pets",
      ...VALUE,
      page: 1,
    });
  });

  test("repairs have lines in the whole reply", () => {
    expect(decodeLenient("Hi.\n\n```\nt[3](a):\n 1\n```").repairs).toStrictEqual([
      { code: "SURROUNDING_TEXT", line: 1, message: 'left out 2 lines before the document, from "Hi."' },
      { code: "WRONG_COUNT", line: 4, message: "the header declares 3 records, and 1 came" },
      { code: "SURROUNDING_TEXT", line: 6, message: 'left out 1 line after the document, from "```"' },
    ]);
  });
});

describe("mending", () => {
  test.each([
    ["a count too low", "[1](a): 1|2", [{ a: 1 }, { a: 2 }], "WRONG_COUNT"],
    [
      "wrong counts in groups",
      "(p)[1]:\n p(a)[1]: 1|2",
      [
        { type: "p", a: 1 },
        { type: "p", a: 2 },
      ],
      "WRONG_COUNT WRONG_COUNT",
    ],
    ["a cut row", "[3](a,b): 1,x|2", [{ a: 1, b: "x" }], "WRONG_COUNT CUT_OFF"],
    ["a cut after a delimiter", "[3](a): 1|", [{ a: 1 }], "WRONG_COUNT CUT_OFF"],
    ["a cut in the last cell", "[3](a,b): 1,Lis", [{ a: 1, b: "Lis" }], "WRONG_COUNT LAST_CELL"],
    ["a cut in quotes", "[3](a,b): 1,x|2,'p|q|", [{ a: 1, b: "x" }], "WRONG_COUNT CUT_OFF"],
    ["a cut in brackets", "[2](a,b):\n 1,x\n 2,{k:[1,", [{ a: 1, b: "x" }], "WRONG_COUNT CUT_OFF"],
    ["a cut key", "a: 1\nb:\n na", { a: 1 }, "CUT_OFF"],
    ["a section that never came", "[1](a,.s): 1", [{ a: 1 }], "MISSING_SECTION LAST_CELL"],
    [
      "a cut section header with a delimiter in its name",
      "[1](a,.'x|y'):\n 1\n .'x|y'[1](",
      [{ a: 1 }],
      "MISSING_SECTION CUT_OFF",
    ],
    ["a cut section header", "[1](a,.tags):\n 1\n .ta", [{ a: 1 }], "MISSING_SECTION CUT_OFF"],
    [
      "a cut section",
      "[2](a,.s): 1|2\n .s[2](k): 5|",
      [{ a: 1, s: [{ k: 5 }] }, { a: 2 }],
      "MISSING_SECTION WRONG_COUNT",
    ],
    [
      "a classic section that could be either kind",
      "[2](a,.s): 1|2\n .s(k)[2]: 5",
      [{ a: 1 }, { a: 2 }],
      "MISSING_SECTION",
    ],
    [
      "a classic section whose count shows arrays",
      "[2](a,.s): 1|2\n .s(k)[4]: 5|6;",
      [{ a: 1, s: [{ k: 5 }] }, { a: 2 }],
      "MISSING_SECTION WRONG_COUNT CUT_OFF",
    ],
    ["a stream with no total", "()[]:\n (a)[1]: 1\n (a", [{ a: 1 }], "CUT_OFF CUT_OFF"],
  ])("%s", (_, text, value, repaired) => {
    const result = decodeLenient(text);
    expect([result.value, codes(result.repairs)]).toStrictEqual([value, repaired]);
  });

  test("every prefix past the header gives the records that it completes", () => {
    const records = Array.from({ length: 12 }, (_, id) => ({ id, note: `it's, no. ${id}`, tags: [id] }));
    const text = encode(records);
    for (let length = text.indexOf("|") + 1; length < text.length; length++) {
      const complete = text.slice(0, length).split("|").length - 1;
      expect(decodeLenient(text.slice(0, length)).value.slice(0, complete)).toStrictEqual(
        records.slice(0, complete),
      );
    }
  });
});

test.each([
  ["two fences", `\`\`\`\n${TABLE}\n\`\`\`\nor\n\`\`\`\n[1](a): 1\n\`\`\``, "SEVERAL_DOCUMENTS", 7],
  ["two tables among prose", `${TABLE}\n\nOr this one.\n\n${TABLE}`, "SEVERAL_DOCUMENTS", 6],
  ["the same table twice", `${TABLE}\n\n${TABLE}`, "SEVERAL_DOCUMENTS", 4],
  ["two tables with no key", "[1](a): 1\n[1](a): 2", "SEVERAL_DOCUMENTS", 2],
  ["no document", "Sorry, I cannot.", "MISSING_ROOT", 1],
  ["a short row in the middle", "Hi.\n```\n[3](a,b):\n 1,x\n 2\n 3,z\n```", "FIELD_COUNT", 5],
  ["a short last row in a closed fence", "```\n[2](a,b): 1,x|2\n```", "FIELD_COUNT", 2],
  ["a long last row", "[2](a,b): 1,x|2,y,z", "FIELD_COUNT", 1],
  ["a slot that could be any parent's", "[3](a,.s): 1|2|3\n .s(k)[2]: x|y", "SLOT_COUNT", 2],
  ["too few slots in a closed fence", "```\n[2](a,.s): 1|2\n .s: x\n```", "SLOT_COUNT", 3],
  ["rows that lost their indentation", "t[2](a,b):\n1,x\n2,y", "SYNTAX", 2],
  ["one line of rows that lost its indentation", "t[2](a,b):\n1,x|2,y", "SYNTAX", 2],
  ["cut JSON, whose parts are not documents", '[\n  {"a": 1},\n  {"a": 2}\n', "SYNTAX", 4],
  ["what may be a cut header", "[2]", "SYNTAX", 1],
])("%s is an error", (_, reply, code, line) => {
  expect(thrownBy(() => decodeLenient(reply))).toMatchObject({ code, line });
});
