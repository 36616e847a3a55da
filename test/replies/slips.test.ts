import { describe, expect, test, vi } from "vitest";
import { factsOf } from "../../src/format/dialect/generated-parser.js";
import { BUILT_IN_PARSER } from "../../src/format/parse/run-parser.js";
import { decode, decodeLenient, encode, HCEEncoder, HCEError } from "../../src/index.js";
import { parserFrom, readProjectFile, thrownBy } from "../support/helpers.js";
import { checkWholeRecords } from "../support/prefixes.js";

const TABLE = "t[2] of (id,name):\n 1,Ann\n 2,Bob";
const DRAFT = "t[1] of (id,name):\n 9,Draft";
const t = [
  { id: 1, name: "Ann" },
  { id: 2, name: "Bob" },
];
const fenced = (text, mark = "```") => `${mark}\n${text}\n${mark}`;
const codesOf = ({ repairs }) => repairs.map(({ code }) => code).join(" ");

// `value`: that value, with a repair. `error`: that code, or any. Both: either will do. `notice`: a repair or an error.
test.each(JSON.parse(readProjectFile("test/replies/replies.json")))(
  "a reply with $name",
  ({ text, value, error, notice }) => {
    let read;
    try {
      read = decodeLenient(text);
    } catch (thrown) {
      expect(thrown).toBeInstanceOf(HCEError);
      return expect(notice || error === true ? thrown.code : error).toBe(thrown.code);
    }
    expect(read.repairs).not.toEqual([]);
    if (!notice) expect(read.value).toStrictEqual(value);
  },
);

describe("unwrapping", () => {
  test.each([
    ["a fenced draft in reasoning", `<thinking>\n${fenced(DRAFT)}\n</thinking>\n\n${TABLE}`],
    ["reasoning after a greeting", `Sure. <think>${DRAFT}</think>${TABLE}`],
    ["a draft before a lone closing tag", `${DRAFT}\n</think>\n${TABLE}`],
    ["a draft that runs into a lone closing tag", `${DRAFT}</think>${TABLE}`],
    ["two blocks of reasoning", `<think>a</think>\n<think>${DRAFT}</think> ${TABLE}`],
    ["reasoning after the answer", `${TABLE}\n<think>${DRAFT}</think>`],
    [
      "channels",
      `<|channel|>analysis<|message|>${DRAFT}<|end|><|start|>assistant<|channel|>final<|message|>${TABLE}<|return|>`,
    ],
    ["a draft outside the answer tags", `${DRAFT}\n<answer>\n${fenced(TABLE)}\n</answer>\n${DRAFT}`],
    ["answer tags in a sentence", `Here it is: <answer>${TABLE}</answer> Bye.`],
    ["an end token after a fence", `${fenced(TABLE)}<|eot_id|>\n`],
    ["an end token that is also HTML", `${TABLE}</s>`],
    ["a fence on one line with its language", `\`\`\`json ${JSON.stringify({ t })}\`\`\``],
    ["a draft outside the fence", `${DRAFT}\n\nBetter:\n${fenced(TABLE)}`],
    ["JSON after a label", `Result: ${JSON.stringify({ t }, null, 1)}\nDone.`],
    ["JSON after a sentence's colon", `Here is the JSON: ${JSON.stringify({ t })}`],
  ])("%s", (_, reply) => {
    const read = decodeLenient(reply);
    expect(read.value).toStrictEqual({ t });
    expect(new Set(read.repairs.map(({ code }) => code))).toEqual(new Set(["SURROUNDING_TEXT"]));
  });

  test.each([
    "t[2](a,b):\n 1,</think>|2,<answer>x</answer>",
    "a: <think>x</think>\nb: 2",
    '{"a":"</think>{id:1}","b":"```"}',
    "t[2](a):\n '</think>[1,2]'\n '<|im_end|>'",
    "a: <s>old</s>",
  ])("marks inside data stay data: %j", (text) => {
    for (const reply of [text, fenced(text), `Sure.\n\n${text}`])
      expect(decodeLenient(reply).value).toStrictEqual(decode(text));
  });

  test("only as long a line of marks closes a fence", () => {
    expect(decodeLenient(fenced("t[2](a):\n ```\n x", "````")).value).toEqual({
      t: [{ a: "```" }, { a: "x" }],
    });
  });
});

test.each([
  ["a stray quote before 99 rows", `[100](a,b):\n 0,'tis|${"1,x|".repeat(98)}1,x`, "SYNTAX", 2],
  ["a stray quote in a miscounted table", `[100](a,b):\n 0,'tis|${"1,x|".repeat(9)}1,x`, "SYNTAX", 2],
  ["a quote left open on a line that ended", "[2](a):\n x\n 'y\n", "SYNTAX", 3],
  ["a cut where nothing more was due", "[1](a): x|'y", "SYNTAX", 1],
  ["a sentence beyond the count", `${TABLE}\n Thanks, bye`, "RECORD_COUNT", 4],
  ["dots in a table with no count", "[] of (a,b):\n 1,x\n ...,...\n", "SYNTAX", 3],
  ["an indented table under prose", `Sure.\n  ${TABLE.replaceAll("\n", "\n  ")}`, "MISSING_ROOT", 1],
  ["prose inside the fence", fenced(`Here it is\n${TABLE}`), "MISSING_ROOT", 2],
  ["`of` rows with no indent and no fence", "t[] of (id,name):\nAnn Lee,x", "SYNTAX", 2],
  ["an entry with no colon", "name: Ada\nage 36\n", "SYNTAX", 2],
  ["a missing comma", '{"a": [1 2]}', "SYNTAX", 1],
  ["two answers", `<answer>${TABLE}</answer>\n<answer>${DRAFT}</answer>`, "SEVERAL_DOCUMENTS", 4],
])("%s is an error", (_, reply, code, line) =>
  expect(thrownBy(() => decodeLenient(reply))).toMatchObject({ code, line }),
);

test.each([
  ["t[2]{a,b}:\n 1,2", 'expected "(" or "of", found "{a,b}:"'],
  ["t[2](a,b)\n 1,2", '":" or "by", found the end of the line'],
  ["t(a,b)[2]:\n 1,2\n", "header is written key[2](a,b):"],
])("the near miss %j says what is wrong", (text, words) => {
  for (const read of [decode, decodeLenient]) expect(thrownBy(() => read(text)).message).toContain(words);
});

test.each([
  ["{'a': True, 'b': [None,],}", { a: true, b: [null] }, "SLIP SLIP SLIP SLIP"],
  ['{"u": "http://x", // why\n "n": 1}', { u: "http://x", n: 1 }, "SLIP"],
  ['{"a": "True // no", "n": NaN}', { a: "True // no", n: "NaN" }, "SUSPECT SUSPECT"],
  ["[True,None]", ["True", "None"], "SUSPECT SUSPECT"],
  ["age: 36,\nok: 'False'", { age: "36,", ok: "False" }, "SUSPECT"],
  ["[3] of (id,state=ok):\n 1\n 2", [{ id: 1, state: "ok" }], "WRONG_COUNT CUT_OFF"],
  ["```\n[] of (a):\n 1\n", [{ a: 1 }], "SURROUNDING_TEXT CUT_OFF"],
])("%j is mended or reported", (text, value, codes) => {
  const read = decodeLenient(text);
  expect([read.value, codesOf(read)]).toStrictEqual([value, codes]);
});

test("writers quote what would be suspect", () => {
  const slips = [
    "False",
    "None",
    "3 // a guess",
    "1 # no",
    "fast; cheap",
    "x</think>",
    "36,",
    'a "b": c',
    "…",
    "“x”",
    "// x",
    "a```",
  ];
  const value = {
    "**score": 1,
    "Here is the data": slips,
    "# note": "</s>",
    t: slips.map((text, id) => ({ id, text, at: { text } })),
  };
  for (const text of [
    encode(value),
    encode(value, { style: "rows" }),
    new HCEEncoder().encode(value),
    ...slips.map((slip) => encode([slip])),
  ])
    expect(decodeLenient(text).repairs, text).toEqual([]);
});

test("follows an edited grammar", async () => {
  const parser = await parserFrom('CountOpen = "<"\nCountClose = ">"', { extend: true });
  expect(decodeLenient("Sure.\n\nt<3>(id,name):\n 1,Ann|2,Bob|3,'C", { parser }).value).toEqual({ t });
});

test.each([
  ["junk", () => ({ value: "junk", repairs: [] })],
  ["nothing", () => ({ value: [], repairs: [] })],
  ["an error", () => decode("")],
  ["a record too many", () => ({ value: [t[0], { id: 2 }], repairs: [] })],
])("the prefix property fails a reader that gives %s", (_, read) => {
  const text = "[2](id,name):\n 1,Ann|2,Bob";
  expect(thrownBy(() => checkWholeRecords(read, text, text.indexOf(",Bob"))).code).toBe("ERR_ASSERTION");
});

test.each([
  ["[2](a,b):\n 1,2\n 3,4\n 5,6\n", 3],
  [`${TABLE}\n 3,Cy`.slice(1), 3],
  ["[1](a,b):\n Ann, Leeds\n Bo, York", 2],
])("rows beyond the count of %j are kept", (text, length) => {
  const read = decodeLenient(text);
  expect([read.value.length, codesOf(read)]).toEqual([length, "WRONG_COUNT"]);
});

test.each([
  "a: 1\nb: ```\nc: 2",
  "a: 1\n\nb: ```\nc: 2",
  "a: ```\nb: 1\nc: ```",
  "a: 1\n**b**: 2",
  "**a**: 1\nb: ```\nc: 2",
  "a: 1\n**b:** 2",
  "`a`: 1\nb: 2",
  "a: 1\nFirst name:Ann",
  "a: 1\nb: x</think>\nc: 2",
  "a: <answer>\nb: 2",
  "a: 1\nb: <think>",
  "a: <|im_end|>\nb: 2",
  "t[2](a):\n ```\n x",
  "t[2](a):\n # x\n y",
])("the valid text %j loses nothing", (text) =>
  expect(decodeLenient(text).value).toStrictEqual(decode(text)),
);

test.each(["[1,True]", "{'a':None}", '{"a":[1,False]}', "[1,/* c */2]", "{a:True,b:1}"])(
  "spaces do not decide what %j is",
  (text) =>
    expect(decodeLenient(text.replace(/[,:]/g, "$& ")).value).toStrictEqual(decodeLenient(text).value),
);

test.each([
  `${TABLE.replace(2, 9)}\n[output truncated]`,
  `${TABLE.replace(2, 9)}\n 3,'Cy, th\n\n... (120 more lines)\n`,
  `\`\`\`\n${TABLE.replace(2, "")}\n 3\n<response truncated at 400 characters>`,
  "t[9](id,name):\n 1,Ann|2,Bob|3\n[...truncated]",
])("a client's marker ends %j", (text) => {
  const read = decodeLenient(text);
  expect([read.value, codesOf(read)]).toEqual([{ t }, expect.stringContaining("CUT_OFF")]);
});

test.each([" # the rest, as guessed", " // one more", "# it's [odd]", " <!-- x -->"])(
  "the comment %j is no record",
  (comment) => {
    for (const header of ["t[2] of (id,name):", "t[] of (id,name):", "t[2](id,name):"])
      for (const wrap of [fenced, (text) => text]) {
        const { value, repairs } = decodeLenient(wrap(`${header}\n 1,Ann\n${comment}\n 2,Bob\n`));
        expect([value, repairs.filter(({ reason }) => reason === "comment").length]).toEqual([{ t }, 1]);
      }
  },
);

test.each(["#", "##", "//"])("a row whose first cell is just %j is no comment", (mark) => {
  for (const fieldDelimiter of [" ^ ", " ,"]) {
    const { value } = decodeLenient(`[] of (a,b):\n ${mark}${fieldDelimiter}0\n`, { fieldDelimiter });
    expect(value).toEqual([{ a: mark, b: 0 }]);
  }
  const { value } = decodeLenient(`[2](a):\n ${mark} ^ 0\n`, { nestedDelimiter: " ^ " });
  expect(value).toEqual([{ a: [mark, 0] }]);
});

test.each(["f(')", "a:'b", 'f(")'])("a quoted value after the bare text %s is not suspect", (bare) => {
  for (const quoted of ["'//'", '"//"', "'None'", '"None"'])
    expect(decodeLenient(`[1] of (a,b):\n ${bare},${quoted}`).repairs).toEqual([]);
});

test.each(["{None:'None'}", "[1] of (a,None?):\n 'None',None=1", "[1](a,b):\n 'None',{None:1}"])(
  "a key does not make the quoted value in %j suspect",
  (text) => {
    expect(decodeLenient(text).repairs).toEqual([]);
    expect(decodeLenient(text.replace("'None'", "None")).repairs).toMatchObject([{ code: "SUSPECT" }]);
  },
);

test.each([
  ["[1]('{k:1}", "SYNTAX"],
  ["t[1](a,'{k:1}',b", "MISSING_ROOT"],
  ['t[1] of ("{k:1}', "SYNTAX"],
  ["[2] of (a=[[1,`],{}]", "SYNTAX"],
  ["(by '{k:1}", "SYNTAX"],
  ["(x by '{k:1}", "SYNTAX"],
  ["a b[2] of (a=`,b={c:0}", "SYNTAX"],
  ["{} of (a=`,b={c:0}", "SYNTAX"],
  ["t[ 2 ]  of(a=`,b={c:0}", "SYNTAX"],
])("the cut header %j holds no document", (text, code) => {
  expect(thrownBy(() => decodeLenient(text)).code).toBe(code);
});

test.each([
  '[1](docs/a.md) gives {"a":1}',
  'items[0](first) is {"a":1}',
  '`[2](a,b):` is the header for {"a":1}',
  '`t[2] of (a)` is {"a":1}',
  'Here it is {\n"a":1}',
  'Here is `k`: {"a":\n1}',
])("the prose in %j is no cut header", (text) => {
  expect(decodeLenient(text).value).toEqual({ a: 1 });
});

test("braces in the line of a header with a backtick are no document", () => {
  expect(decodeLenient("[2] of (a=`,b={c:0}):\n ").value).toEqual([]);
  expect(decodeLenient("[2](`,b):1,{k:1}|3").value).toEqual([{ "`": 1, b: { k: 1 } }]);
});

test("a header quoted before cut JSON is no table", () => {
  expect(thrownBy(() => decodeLenient('Use `[2](a,b):` or [{"a":1},{"a":2},{"a"')).code).toBe("SYNTAX");
});

test("a cut inside the mark of an empty slot makes no record", () => {
  const read = () => decodeLenient("[2](b,.role):\n 1|2\n .role(x)[1]:\n  5|N", { missingValue: "N/A" });
  expect(thrownBy(read).code).toBe("SLOT_COUNT");
});

test.each(["'a\u2028# b'", "a\u2029// b"])("a Unicode line separator in %j starts no comment", (cell) => {
  expect(decodeLenient(`[] of (a):\n ${cell}\n`).value).toEqual([{ a: cell.replaceAll("'", "") }]);
});

test("a comment mark that is made of delimiters starts a row", () => {
  expect(decodeLenient("[] of (a,b,c):\n // 0\n", { fieldDelimiter: "/" }).value).toEqual([{ c: 0 }]);
});

test("a bar before a cut string in an of table is no sign of a stray quote", () => {
  expect(decodeLenient("[2] of (a,b):\n 1,2\n a|b,'x").value).toEqual([{ a: 1, b: 2 }]);
});

test.each([
  ["```text/plain\n", "", "\n```"],
  ['```hce title="a/b.hce" {1,2}\n', "", "\n```"],
  ["```application/x-hce; charset=utf-8\n", "", "\n```"],
  ["> ```\n", "> ", "\n> ```"],
  ["> > ```hce\n", "> > ", "\n> > ```"],
  ["- ```\n", "  ", "\n  ```"],
  ["1. > ~~~\n", "   > ", "\n   > ~~~"],
])("%j opens a fence", (open, margin, close) =>
  expect(decodeLenient(`Sure.\n${open}${TABLE.replace(/^/gm, margin)}${close}\nBye.`).value).toEqual({ t }),
);

test("a suspect is told from the same text in quotes, on its own line", () => {
  const { repairs } = decodeLenient(
    "[4] of (a,b):\n 'None',Nonesuch\n O'Neil,None\n 'x, None',\"None\"\n [1,'None'],[None]",
  );
  expect(repairs.map(({ code, line }) => `${code} ${line}`)).toEqual(["SUSPECT 3", "SUSPECT 5"]);
});

test.each([
  ["a quoted literal", (rows) => `[5001] of (a,b):\n${rows} 1,'None'`, undefined],
  ["a cut", (rows) => `[9000] of (a,b):\n${rows} 1,'Cy`, undefined],
  ["a fault", (rows) => `[5001] of (a,b):\n${rows} 1,'a'b\n`, { code: "SYNTAX", line: 5002, column: 7 }],
  ["cut JSON", (rows) => `[\n${rows.replace(/ (.*)/g, "[$1],")}[`, { code: "SYNTAX", line: 5002 }],
])("%s in a long text sends little of it to the interpreter", (_, make, error) => {
  const trace = vi.spyOn(factsOf(BUILT_IN_PARSER), "trace");
  const read = () => decodeLenient(make(" 1,x\n".repeat(5000)));
  if (error) expect(thrownBy(read)).toMatchObject(error);
  else expect(read().value.length).toBeGreaterThanOrEqual(5000);
  expect(Math.max(0, ...trace.mock.calls.map(([text]) => text.length))).toBeLessThan(2500);
  trace.mockRestore();
});
