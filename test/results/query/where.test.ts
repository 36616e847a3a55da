import { describe, expect, test } from "vitest";
import { valueIn } from "../../support/pages.js";
import { asking } from "../../support/questions.js";

const records = [
  {
    state: "open",
    n: "9",
    lang: "Java",
    price: "100.00",
    labels: [],
    at: "2024-01-31T10:00:00Z",
    epoch: 1704067200,
    ok: true,
    title: "Tom and Jerry",
    user: { name: "ann" },
    "first name": "Ann",
    size: "9 MB",
    version: "1.9.0",
    code: "007",
  },
  {
    state: "shut",
    n: "1499",
    lang: "Go",
    price: "5.10",
    labels: ["bug", "ui"],
    at: "2024-02-01T00:00:00Z",
    epoch: 1,
    ok: false,
    title: "a smile :)",
    user: { name: "bo" },
    who: "ann",
    "not found": 1,
    size: "10 MB",
    version: "1.10.0",
    code: "7",
  },
  {
    state: "shut",
    n: "85",
    lang: "C",
    price: "n/a",
    at: "2024-01-31T23:00:00-05:00",
    epoch: 2,
    ok: true,
    title: "a=1 and b=2",
    user: { name: "O'Neil" },
    who: null,
    "price (usd)": 3,
    size: "100 kB",
    version: "1.10.0-beta.2",
    code: ">5",
  },
].map((record, id) => ({ id, ...record }));

function idsOf(ask, where) {
  const { text, isMistake } = ask({ where: [where].flat(), fields: ["id"] });
  expect(isMistake, text).toBe(false);
  return text.startsWith("None of") ? [] : valueIn(text).map(({ id }) => id);
}

const ask = asking(records);

test.each([
  ["state!==open", [1, 2]],
  ["state===open", [0]],
  ["state<>open", [1, 2]],
  ["state!=open AND n>100", [1]],
  ["lang=Java OR lang=Go", [0, 1]],
  ["lang=C or lang=Go and state=open", [2]],
  ["(id=0||id=1)&&!ok=true", [1]],
  ["not (id=0 or id=1)", [2]],
  ["not not id=0", [0]],
  ["who!=null", [1]],
  ["who=null", [0, 2]],
  ["who IS NOT NULL", [1]],
  ['who="null"', []],
  ["labels=[]", [0]],
  ["labels!=[]", [1]],
  [["labels=bug", "labels=ui"], [1]],
  ["labels.0=ui", []],
  ["price=100", [0]],
  ["price='5.1'", [1]],
  ["code=7", [1]],
  ["code=007", [0]],
  ["n>10", [1, 2]],
  ["n between 9 and 85 and ok=1", [0, 2]],
  ["n not between 9 and 85", [1]],
  ["lang in ('Go', C)", [1, 2]],
  ['lang IN ["Go"]', [1]],
  ["lang not in (Go, Rust)", [0, 2]],
  ["who in (null, bo)", [0, 2]],
  ["lang like 'j%'", [0]],
  ["title NOT LIKE '%and%'", [1]],
  ["title!~JERRY", [1, 2]],
  ["user~NEIL", [2]],
  ["ok is false", [1]],
  ["ok=True", [0, 2]],
  ["at<=2024-01-31", [0]],
  ["at>2024-01-31", [1, 2]],
  ["at=2024-02", [1, 2]],
  ["at>=2024", [0, 1, 2]],
  ["at=2024-02-01T04:00Z", [2]],
  ["at < '2024-01-31 10:00:00.001'", [0]],
  ["at>Jan 31, 2024", [1, 2]],
  ["version>1.9", [1, 2]],
  ["version<1.10.0", [0, 2]],
  ["title=Tom and Jerry", [0]],
  ["title=Tom and Jerry or id=1", [0, 1]],
  ["title=Tom and Spike", []],
  ["title=a smile :)", [1]],
  ["title=a=1 and b=2", [2]],
  ["code=>5", [2]],
  ["user.name='O''Neil'", [2]],
  ["user.name=O'Neil", [2]],
  ["user.name=“bo”", [1]],
  ["first name=Ann", [0]],
  ['"first name" = "Ann" and `id` = 0', [0]],
  ["not found=1", [1]],
  ["price (usd)>2", [2]],
  [".user.name==bo", [1]],
])("%j matches %j", (where, ids) => expect(idsOf(ask, where)).toEqual(ids));

test.each([
  ["lang=Java|Go", "lang in (a, b)"],
  ["lang!=Java,Go", "lang in (a, b)"],
  ["lang=Java or Go", "lang in (a, b)"],
  ['labels=["bug","ui"]', "labels in (a, b)"],
  ["state!=open, n>5", "Join whole tests"],
  ["state=open limit 5", "Join whole tests"],
  ["state='open' LIMIT 5", "is no test"],
  ["state:open", "is no test"],
  ["ok", "is no test"],
  ["labels contains bug", "is no test"],
  ["(state=open", "is no test"],
  ["n=>5", "Write >="],
  ["lang=J*", "lang~part"],
  ["title~jerry|smile", "title~a or title~b"],
  ["title ~* 'jerry'", "not a pattern"],
  ["title~^Tom", "not a pattern"],
  ["title like 'T%y'", "no other wildcard"],
  ["lang like 'G_'", "no other wildcard"],
  ["epoch>2024-01-01", "1704067200 in seconds"],
  ["epoch=today", "holds numbers"],
  ["n>1,000", "Give a number"],
  ["at>yesterday", "Give a date"],
  ["at>1704067200", "Give a date"],
  ["at<2024-02-30", "Give a date"],
  ["lang>5", "put the value in quotes"],
  ["size>9 MB", "put the value in quotes"],
  ["lang>C and ok", "is read as one value"],
  ["title~jerry, n>5", "is read as one value"],
  ["lang>C; n>5", "is read as one value"],
  ["n>null", "n=null"],
  ["who=None", "who=null"],
  ["ok=yes", "true or false"],
  ["id>epoch", "two fields"],
  ["user=ann", "user.FIELD: name"],
  ["name=ann", "Did you mean user.name?"],
  ["State=open", "Did you mean state?"],
  ["state=open and nmae=3", "the field nmae"],
  ["labels.length>1", "use compute"],
])("%j is a mistake", (where, advice) =>
  expect(ask({ where })).toEqual({ isMistake: true, text: expect.stringContaining(advice) }),
);

test.each([
  ["state=OPEN", 'state holds "shut" (2), "open" (1)'],
  ["state!=OPEN", 'no state is "OPEN"'],
  ["title~tom and not ok", 'no title holds "tom and not ok"'],
  ["epoch<0", "epoch holds 1704067200, 1, 2"],
  ["who!=ann", "records with no who are included"],
  ["price>1", '1 value of price, such as "n/a", cannot be compared'],
  ["at<=2024-01-31", "taken as UTC"],
  ["lang!=state", "cannot compare two fields"],
  ["size>'9 MB'", "ordered as text"],
])("the answer to %j warns", (where, note) =>
  expect(ask({ where, fields: ["id"] })).toEqual({ isMistake: false, text: expect.stringContaining(note) }),
);

test("a number's spelling counts where the field has two", () => {
  const versions = asking(["1.1", "1.10", "1.9"].map((v, id) => ({ id, v })));
  expect(["v=1.10", "v='1.1'", "v=1.1"].map((where) => idsOf(versions, where))).toEqual([[1], [0], [0, 1]]);
  expect(versions({ where: "v=1.1" }).text).toContain('"1.10" is taken as equal to 1.1');
});

describe("tests of a list's items", () => {
  const check = (type, status, ports = []) => ({
    type,
    status,
    ports: ports.map((port) => ({ port, up: port < 100 })),
  });
  const nodes = asking([
    { id: 0, checks: [check("Ready", "True", [80, 9000]), check("Disk", "False")] },
    { id: 1, checks: [check("Ready", "False", [500]), check("Disk", "True")] },
    { id: 2, checks: [] },
  ]);

  test.each([
    [["checks.type=Ready", "checks.status=False"], [1]],
    ["checks.type=Ready and checks.status!=True", [1]],
    ["checks.type=Ready and (checks.status=False or id=0)", [0, 1]],
    ["not (checks.type=Ready and checks.status=True)", [1, 2]],
    [
      ["checks.type=Ready", "checks.type=Disk"],
      [0, 1],
    ],
    [["checks.type!=Ready", "checks.status!=Lost"], [2]],
    [["checks.type=Ready and checks.status=True", "checks.type=Disk and checks.status=False"], [0]],
    ["checks.ports.port>100 and checks.ports.up=true", []],
    ["checks.type=Disk and checks.ports.port=80", []],
    ["checks.ports.port>100 and checks.ports.port<1000", [1]],
    ["checks.ports.port>1000 and checks.ports.port<100", [0]],
    ["checks[*].type=null", [2]],
  ])("%j matches %j", (where, ids) => expect(idsOf(nodes, where)).toEqual(ids));

  test("that no one item could pass are a mistake", () =>
    expect(nodes({ where: ["checks.type=Ready", "checks.status=True", "checks.type=Disk"] })).toEqual({
      isMistake: true,
      text: expect.stringContaining("in brackets"),
    }));
});
