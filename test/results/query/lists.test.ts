// Which part of a result a request means, and where `find` looks.
import { describe, expect, test } from "vitest";
import { valueIn } from "../../support/pages.js";
import { asking, moreIn, pagesOf } from "../../support/questions.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const orders = times(6, (id) => ({ id, status: id < 2 ? "open" : "sent" }));
const customers = times(9, (id) => ({ id, name: `c${id}` }));
const shop = { total: 6, orders, customers, error: "quota exceeded" };
const suites = {
  runs: [{ suites: times(2, (id) => ({ id, cases: times(2, (at) => ({ title: `t${id}${at}` })) })) }],
};
const ages = { ann: { age: 3 }, bo: { age: 5 } };

test.each([
  [shop, { where: "status=open" }, orders.slice(0, 2), "2 of 6 records in orders match"],
  [shop, { where: "orders.id=1" }, [orders[1]], "in orders"],
  [shop, { where: "id=1" }, [customers[1]], "give its path: orders (6)"],
  [{ a: times(3, () => ({ n: 1 })), b: [{ n: 2 }, { n: 3 }] }, { where: "n=2" }, [{ n: 2 }], "records in b"],
  [shop, { fields: ["status"], limit: 1 }, [{ status: "open" }], "orders: records 0 to 0 of 6"],
  [shop, { fields: ["total"] }, { total: 6 }, ""],
  [shop, { path: "orders", from: -1 }, [orders[5]], "records 5 to 5 of 6"],
  [shop, { path: "orders.-1" }, orders[5], ""],
  [shop, { path: "orders[*].id" }, [0, 1, 2, 3, 4, 5], ""],
  [shop, { find: "QUOTA" }, [{ path: "error", value: "quota exceeded" }], "found in 1 place"],
  [shop, { find: "error" }, [{ path: "error", value: "quota exceeded" }], ""],
  [{ ...shop, note: "two are open" }, { find: "open" }, orders.slice(0, 2), 'at note: "two are open"'],
  [suites, { where: "title=t10" }, [{ title: "t10" }], "runs.0.suites.1.cases.0"],
  [suites, { path: "runs.suites.cases", compute: "count" }, { count: 4 }, ""],
  [["Some prose", orders], { compute: "count" }, { count: 6 }, "6 records in 1"],
  [["Some prose", { orders }], { find: "open" }, orders.slice(0, 2), "in 1.orders"],
  [[orders, orders], { where: "id=0" }, [orders[0], orders[0]], "2 of 12"],
  [[{ id: 0, orders }], { fields: ["id"] }, [{ id: 0 }], ""],
  [ages, { where: "age>3" }, [{ age: 5 }], "keys in the original: bo"],
  [ages, { sort: "-key", limit: 1 }, [{ key: "bo", age: 5 }], ""],
  [{ ann: 3, bo: 5 }, { sort: "-value" }, [5, 3], "bo,ann"],
  [{ readings: [1, 2, 3.1] }, { compute: ["sum(readings)"] }, { "sum(readings)": 6.1 }, ""],
  [[3, 9, 7], { where: ">5", sort: "desc" }, [9, 7], ""],
  [
    [
      [1, "a"],
      [2, "b"],
    ],
    { where: "0>1", fields: ["1"] },
    [["b"]],
    "",
  ],
])("%#: %j asked %j", (value, request, shown, note) => {
  const { text, isMistake } = asking(value)(request);
  expect({ isMistake, shown: valueIn(text), text }).toEqual({
    isMistake: false,
    shown,
    text: expect.stringContaining(note),
  });
  expect(text).not.toMatch(/Not all is shown|More:/);
});

test.each([
  [
    { where: "status=lost" },
    false,
    'None of the 6 records in orders matches.\n- no status is "lost"\n- status holds "sent" (4), "open" (2)',
  ],
  [{ find: "lost" }, false, 'nothing in the result holds "lost"'],
  [{ find: "open|sent" }, true, "plain text, not a pattern"],
  [{ where: "state=open" }, true, "For another list, give its path: orders (6)"],
  [{ path: "orders.state" }, true, "Its items have: id, status"],
  [{ path: "total", where: "a=1" }, true, "one value"],
  [{ lines: "1-5" }, true, "use from and limit"],
])("%j has no rows", (request, isMistake, text) =>
  expect(asking(shop)(request)).toEqual({ isMistake, text: expect.stringContaining(text) }),
);

test("an empty list is named, since it may be the one that was meant", () => {
  expect(asking({ orders: [], customers })({ where: "status=open" }).text).toContain("orders (0)");
  expect(asking({ orders: [] })({ where: "status=open" })).toEqual({
    isMistake: false,
    text: "The list is empty: there are 0 records in orders.",
  });
});

describe("a log", () => {
  const lines = times(900, (at) =>
    at % 45 === 7 ? `\x1b[31mFATAL\x1b[0m: disk ${at}` : `step ${at} went well`,
  );
  const log = `${lines.join("\n")}\n`;
  const found = lines.flatMap((line, at) => (line.includes("FATAL") ? `${at + 1}: FATAL: disk ${at}` : []));
  const bodyOf = (text) => /^```\n([^]*)\n```$/m.exec(text)[1];

  test("gives every matching line with its number, and the count", () =>
    expect(asking(log)({ find: "fatal: DISK" }).text).toBe(
      `\`\`\`\n${found.join("\n")}\n\`\`\`\n- 20 of 900 lines match`,
    ));

  test.each([
    [{ find: "fatal" }, found],
    [{ find: "fatal", limit: 15 }, found.slice(0, 15)],
    [{ find: "fatal", from: -2 }, found.slice(-2)],
    [{ find: "fatal", lines: "50-100" }, found.slice(1, 3)],
    [{ lines: "10-44" }, lines.slice(9, 44)],
    [{ lines: 3 }, [lines[2]]],
    [{ lines: "-2" }, lines.slice(-2)],
    [{ lines: "898-2000" }, lines.slice(897)],
    [{ limit: 2 }, lines.slice(0, 2)],
  ])("pages through %j", (request, wanted) => {
    const bodies = pagesOf(asking(log, { maxTokens: 150 }), request).map(bodyOf);
    expect(bodies.join(request.find ? "\n" : "")).toBe(wanted.join("\n"));
  });

  test.each([
    [{ lines: "901" }, true, "last line is 900"],
    [{ lines: "9-2" }, true, "no range"],
    [{ where: "a=1" }, true, "Use find"],
    [{ find: "fatal.*disk" }, true, "not a pattern"],
    [{ find: "panic" }, false, "None of the 900 lines"],
    [{ find: "fatal", compute: "count" }, false, "20 of 900 lines match"],
    [{ find: "well\nstep 2 " }, false, "2: step 1 went well\nstep 2 went well\n"],
    [{ from: -5 }, false, "```\nwell\n"],
  ])("answers %j", (request, isMistake, text) =>
    expect(asking(log)(request)).toEqual({ isMistake, text: expect.stringContaining(text) }),
  );

  test("inside a record shows its matching lines, and not its start", () => {
    const ask = asking([
      { job: "a", log: "fine" },
      { job: "b", log },
    ]);
    const { text } = ask({ find: "disk 862" });
    expect(text).toContain('1.log, line 863: "FATAL: disk 862"');
    expect(text).toContain(`of ${log.length} characters`);
    expect([valueIn(text)[0].job, text.length < 600]).toEqual(["b", true]);
    expect(moreIn(ask({ find: "step" }).text)).toMatchObject({ path: "1.log", find: "step" });
    expect(bodyOf(ask({ lines: "2" }).text)).toBe(lines[1]);
  });

  test("of one long line gives what stands round each match", () => {
    const { text } = asking(`${"İ ".repeat(5000)}first needle ${"x ".repeat(5000)}second needle`)({
      find: "NEEDLE",
    });
    expect(text).toMatch(
      /1 \(character 10006\): ….* first needle .*…\n1 \(character 20020\): ….* second needle\n/,
    );
  });
});

test("a field that a cut leaves out is still shown if it matched, or gave the order", () => {
  const link = (id, at) => `https://example.com/${id * 7}/${at}/some/long/way/down`;
  const rows = times(40, (id) => ({
    id,
    name: `n${id}`,
    ...Object.fromEntries(times(30, (at) => [`link${at}`, link(id, at)])),
  }));
  const ask = asking(rows, { maxTokens: 300 });
  expect(ask({ find: "/273/29/" }).text).toContain(link(39, 29));
  expect(ask({ sort: "link29", limit: 1 }).text).toContain(link(0, 29));
});
