// Requests whose plain answer a reader would take for something else. Each is answered as meant, refused, or explained.
import { expect, test } from "vitest";
import { view } from "../../../src/tools.js";
import { valueIn } from "../../support/pages.js";
import { asking } from "../../support/questions.js";

const many = (make, length = 600) => Array.from({ length }, (_, id) => ({ id, ...make(id) }));
const compute = ["count"];
const versions = (name) => many((id) => ({ [name]: ["3.9", "3.10", "3.12"][id % 3] }));
const amounts = many((id) => ({ amount: (id * 10).toLocaleString("en-US") }));
const emails = many((id) => ({ email: id % 2 ? "a@b.c" : "" }));
const pods = many((id) => ({
  cost: id,
  labels: { "app.io/name": "web" },
  parts: [
    { name: "app", restarts: id % 2, limit: "1Gi" },
    { name: "side", restarts: 0 },
  ],
}));

test.each([
  [versions("python_version"), { where: "python_version>=3.10", compute }, { count: 400 }],
  [versions("apiVersion"), { compute: "max(apiVersion)" }, { "max(apiVersion)": "3.12" }],
  [versions("v"), { where: "v>=3.10.0", compute }, { count: 400 }],
  [versions("conversion"), { compute: "max(conversion)" }, { "max(conversion)": "3.9" }],
  [
    many((id) => ({ kind: id % 3 ? "many" : "big", count: id % 3 ? 1 : 100 })),
    { group: "kind", compute: "sum(count)", sort: "-count", limit: 1 },
    [{ kind: "big", "sum(count)": 20000 }],
  ],
  [many(() => ({ n: "590.60685535228547" }), 2), { compute: "avg(n)" }, { "avg(n)": 590.6068553522855 }],
  [pods, { where: "parts.1!=null", compute }, { count: 600 }],
  [pods, { path: "parts", where: "limit=null", compute }, { count: 600 }],
  [emails, { where: 'email=""', compute }, { count: 300 }],
  [amounts, { where: 'amount~","', compute }, { count: 500 }],
])("answer %# is as meant", (value, request, expected) =>
  expect(valueIn(asking(value)(request).text)).toEqual(expected),
);

test.each([
  [pods, { where: "count(parts)>1", compute }, "f.1!=null"],
  [pods, { where: "max(parts.restarts)>0", compute }, "cannot choose among them"],
  [pods, { where: "parts.length>1" }, "f.1!=null"],
  [pods, { where: "parts[name=app].restarts=1", compute }, "holds no filter"],
  [pods, { where: "month(cost)=2019-08" }, "at=2024-01"],
  [pods, { sort: "-(cost-id)" }, "no arithmetic"],
  [pods, { where: "labels.app.io/name=web" }, 'Did you mean labels["app.io/name"]?'],
  [pods, { where: "labels.x=1" }, "There are, in labels:"],
  [pods, { where: "cost>10 and <20" }, "needs a field"],
  [amounts, { sort: "-amount", compute: "sum(amount)", group: "id" }, "written with commas"],
  [amounts.slice(0, 150), { sort: "-amount", limit: 1 }, "written with commas"],
  [amounts.slice(0, 150), { where: "amount>500" }, "written with commas"],
  [
    { buckets: many(() => ({})), hits: many(() => ({ source: { late: true } }), 9) },
    { where: "late=true" },
    "Did you mean source.late?",
  ],
])("request %# is refused", (value, request, advice) =>
  expect(asking(value)(request)).toEqual({ isMistake: true, text: expect.stringContaining(advice) }),
);

test.each([
  [versions("v"), { sort: "-v", limit: 1 }, "to compare versions, write v>=3.10.0"],
  [amounts, { sort: "-amount", limit: 1 }, "ordered as text"],
  [emails, { where: "email!=null", compute }, "empty text in 300 places"],
  [emails, { compute: "count(email)" }, "empty text in 300 places"],
  [
    many((id) => ({ level: ["WARN", "ERROR", "INFO"][id % 3] })),
    { where: "level>=WARN", compute },
    'alphabetically, which takes "WARN";',
  ],
  [pods, { where: "parts.restarts!=0", compute }, "for every item of parts"],
  [pods, { where: "parts.limit=null", compute }, "for every item of parts"],
  [pods, { sort: "-parts.restarts", limit: 1 }, "add parts to path"],
  [pods, { group: "parts.name", where: "count>1" }, "over all 600 records\n"],
  [pods, { group: "parts.name", where: "count>1" }, "for each of the 2 groups, not for each record"],
  [pods, { group: "cost", limit: 3 }, "sorted by count, descending"],
])("answer %# explains itself", (value, request, note) =>
  expect(asking(value)(request)).toEqual({ isMistake: false, text: expect.stringContaining(note) }),
);

test.each([
  [many((id) => ({ price: (id / 10).toFixed(2) })), { sort: "-price", limit: 1 }],
  [pods, { where: "parts.limit!=null", compute }],
  [pods, { where: "parts.name=side and parts.limit=null", compute }],
])("answer %# needs no warning", (value, request) =>
  expect(asking(value)(request).text).not.toMatch(/versions|every item/),
);

test("a summary gives no range of versions as decimals", () => {
  const releases = many((id) => ({ version: `1.${id + 1}`, price: `1.${id + 1}` }));
  const { text } = view(releases, { maxTokens: 1000 });
  expect(text).toContain("price: 1.1 to 1.99");
  expect(text).not.toContain("version: 1.1");
});
