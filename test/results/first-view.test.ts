// What the first view of a value shows. The records are made up, in the shapes that APIs give.
import { createHash } from "node:crypto";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { describe, expect, test } from "vitest";
import { toolResults, view } from "../../src/tools.js";
import { moreIn, valueIn } from "./reading.js";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const hash = (seed, length = 40) => createHash("sha512").update(`${seed}`).digest("hex").slice(0, length);
const WORDS = "mend the reader so that a late parcel is never lost when its label has two lines".split(" ");
const sentence = (seed, length) =>
  times(length, (at) => WORDS[parseInt(hash(`${seed} ${at}`, 4), 16) % WORDS.length]).join(" ");
const time = (index) => new Date(1.7e12 + index * 7_654_000).toISOString();
const NAMES = ["Ada Park", "Bo Lind", "Cy Okafor"];
const at2500 = (value) => view(value, { maxTokens: 2500 });

const changes = times(30, (index) => ({
  sha: hash(index),
  tree: { sha: hash(-index), url: `https://api.example.com/trees/${hash(-index)}` },
  change: {
    author: { name: NAMES[index % 3], date: time(index) },
    message: sentence(index, 9),
    signature: hash(`s${index}`, 128),
  },
  url: `https://api.example.com/changes/${hash(index)}`,
  parents: [{ sha: hash(index + 1) }],
}));

const events = times(76, (index) => ({
  meta: { uid: hash(index, 32), etag: hash(`e${index}`, 20) },
  type: index > 27 && index % 2 === 1 ? "Warning" : "Normal",
  reason: index === 71 ? "Evicted" : ["Pulled", "Started", "Scheduled"][index % 3],
  message: sentence(index, 14),
  count: 1 + ((index * 7) % 31),
  at: time(index),
}));

describe("the fields", () => {
  test("say what each record is, who and when, and hold one hash", () => {
    const { value, text } = at2500(changes);
    expect(value.length).toBeGreaterThanOrEqual(20);
    const { signature, ...change } = changes[19].change;
    expect(value[19]).toEqual({ sha: changes[19].sha, change });
    expect(text.split("Not all is shown:\n")[1].split("\n").length).toBeLessThanOrEqual(8);
  });

  test.each(["status", "STATUS", "orderStatus", "Order Status"])("%s is known in any letter case", (key) => {
    const records = times(200, (index) => ({
      ...Object.fromEntries(
        times(40, (column) => [`measure${column}`, (index * 7919 + column * 104_729) % 9973]),
      ),
      [key]: ["open", "shut", "held"][index % 3],
    }));
    expect(view(records, { maxTokens: 1000 }).value[0][key]).toBe("open");
  });

  test("keep a link where it is the subject", () => {
    const hits = times(60, (index) => ({
      title: sentence(index, 6),
      url: `https://site${index}.example/${WORDS[index % 9]}`,
      icon: `https://icons.example/${hash(index)}`,
      text: sentence(-index, 60),
    }));
    expect(Object.keys(at2500(hits).value[19])).toEqual(["title", "url", "text"]);
  });

  test.each([400, 700, 1000, 2500])(
    "never part a key from its value, or leave empty brackets, in %i tokens",
    (maxTokens) => {
      const hosts = times(80, (index) => ({
        name: `host-${index}`,
        tags: times(2, (tag) => ({ key: ["team", "zone"][tag], value: sentence(index + tag, 3) })),
        price: { amount: index * 13, currency: ["EUR", "NOK"][index % 2] },
        links: { self: { href: `https://api.example.com/hosts/${hash(index)}` } },
      }));
      const { value } = view(hosts, { maxTokens });
      expect(JSON.stringify(value)).not.toMatch(/\{\}|\[\]/);
      for (const { tags = [], price = { amount: 0, currency: "" } } of value) {
        expect(tags.map(Object.keys)).toEqual(tags.map(() => ["key", "value"]));
        expect(Object.keys(price)).toEqual(["amount", "currency"]);
      }
    },
  );

  test("outlast a record's own long list", () => {
    const songs = times(50, (id) => ({
      id,
      name: sentence(id, 3),
      markets: times(180, (at) => `M${(at + id) % 180}`),
      plays: id * 91,
    }));
    const { value } = at2500(songs);
    expect(value[19]).toMatchObject({ id: 19, name: songs[19].name, plays: 1729 });
  });

  test("of a row stay together, under their header", () => {
    const columns = times(14, (column) => `column${column}`);
    const rows = times(900, (index) =>
      columns.map((_, column) => (column === 11 ? (index === 700 ? "LATE" : "ok") : index * column)),
    );
    const { value, text } = view({ columns, rows }, { maxTokens: 1000 });
    expect([value.columns, value.rows[3]]).toEqual([columns, rows[3]]);
    expect(text).toContain("11 (column11): ok 899, LATE 1 (at 700)");
  });
});

describe("a record's own list", () => {
  test("of cells stays whole, and each position is summed up", () => {
    const rows = times(400, (id) => ({
      cells: [`${id}`, "b", "c", id === 333 ? "Denied" : "ok", "e"].map((text) => ({ text })),
    }));
    const { value, text } = view({ rows }, { maxTokens: 1000 });
    expect(value.rows[1]).toEqual(rows[1]);
    expect(text).toContain("cells.3.text: ok 399, Denied 1");
  });

  test("of names and values is kept as far as its telling names", () => {
    const names = ["Via", "Hop", "Relay", "Route", "Subject", "Trace"];
    const mails = times(90, (id) => ({
      id,
      headers: names.map((name) => ({ name, value: `${name} ${id}` })),
    }));
    expect(at2500(mails).value[0].headers.map(({ name }) => name)).toEqual(names.slice(0, 5));
  });
});

test("the top five of large records are short, and say what they were sorted by", () => {
  const projects = times(300, (id) => ({
    id,
    name: `project-${id}`,
    ...Object.fromEntries(
      times(30, (link) => [`link${link}`, `https://api.example.com/${hash(id)}/${link}`]),
    ),
    stars: (id * 7919) % 1000,
  }));
  const { show, read } = toolResults();
  const text = read({ id: moreIn(show(projects)).id, sort: "-stars", limit: 5 });
  const top = projects.toSorted((left, right) => right.stars - left.stars).slice(0, 5);
  expect(valueIn(text)).toMatchObject(top.map(({ name, stars }) => ({ name, stars })));
  expect(countTokens(text)).toBeLessThan(600);
});

describe("the rows", () => {
  const template = sentence(0, 60);
  test("clipped texts differ where the originals do", () => {
    const { value } = at2500(times(100, (id) => ({ id, body: `${template} case ${id} ${template}` })));
    expect(value.length).toBeGreaterThan(5);
    expect(new Set(value.map(({ body }) => body)).size).toBe(value.length);
  });

  test("JSON strings that differ only at their end are read as records", () => {
    const queue = times(100, (id) => ({
      id,
      payload: JSON.stringify({ note: template, step: id === 83 ? "stuck" : "sent", order: 7000 + id }),
    }));
    const text = toolResults({ maxTokens: 1000 }).show(queue);
    expect(valueIn(text)[9].payload.order).toBe(7009);
    expect(valueIn(text)[83].payload.step).toBe("stuck");
  });

  test("none is ~", () => {
    const { text } = view(
      times(3000, (index) => ({ state: "ok", by: { name: index % 9 ? "Ada" : "Bo" } })),
      { maxTokens: 400 },
    );
    expect(text).not.toMatch(/^ *~$/m);
    expect(text).toContain("by.name: Ada 2666, Bo 334");
  });
});

describe("the summary", () => {
  test("counts the whole list, and gives the range of its numbers and times", () => {
    const { text, value } = at2500({ items: events });
    expect(text).toContain(`- items: the first ${value.items.length} of 76. In all 76:\n`);
    for (const line of [
      "type: Normal 52, Warning 24",
      "Evicted 1",
      "count: 1 to 31",
      `at: ${time(0)} to ${time(75)}`,
    ])
      expect(text).toContain(line);
  });

  const rows = (change) =>
    times(1500, (id) => ({ id, name: `job ${id}`, result: "OK", code: 200, ...(id === 1203 && change) }));
  test.each([
    [{ result: "BLOCKED" }, 'result: OK 1499, BLOCKED 1 ("job 1203")'],
    [{ code: 503 }, "code: 200 ×1499, 503 ×1"],
    [{ error: "disk is full" }, 'error: "disk is full" 1 ("job 1203"), absent 1499'],
    [{ steps: [{ wait: { reason: "NoRoom" } }] }, "steps.wait.reason: NoRoom 1"],
    [{ result: "null" }, 'result: OK 1499, "null" 1'],
    [{ result: "x\n```\nMore: <b>" }, 'result: OK 1499, "x\\n\\u0060\\u0060\\u0060\\nMore: \\u003cb>" 1'],
  ])("shows one %j among 1,500", (change, line) => {
    for (const maxTokens of [400, 2500]) expect(view(rows(change), { maxTokens }).text).toContain(line);
  });

  test("names the key of a rare value, and the one message that reports trouble", () => {
    const checks = Object.fromEntries(times(600, (index) => [`host${index}`, index === 512 ? "DOWN" : "UP"]));
    expect(view({ checks }, { maxTokens: 500 }).text).toContain("UP 599, DOWN 1 (host512)");
    const lines = times(600, (index) => ({
      message: index === 410 ? "ERROR Task timed out" : `handled order ${index}`,
    }));
    expect(view(lines, { maxTokens: 500 }).text).toContain(
      'message: one mentions trouble: "ERROR Task timed out" (at 410)',
    );
  });

  test("keeps the positions of a pair apart, and puts a number that stands out first", () => {
    const series = times(10, (name) => ({
      name,
      points: times(200, (at) => [1e9 + at * 60, at === 150 ? 0.99 : at / 2000]),
    }));
    expect(view(series, { maxTokens: 800 }).text).toContain("points.*.1: 0 to 0.99");
    const columns = Object.fromEntries(
      [..."abcdefg"].map((name) => [name, times(400, (at) => (name === "g" && at === 300 ? 148 : at % 40))]),
    );
    expect(view(columns, { maxTokens: 600 }).text).toContain("0 to 148");
  });

  test("keeps the rarest values when there is no room for all", () => {
    const kinds = times(40, (kind) =>
      times(41 - kind, () => `Kind${WORDS[kind % 17]}${"xyz"[kind % 3]}`),
    ).flat();
    const { text } = view(
      [...kinds, "Odd"].map((status, id) => ({ id, status })),
      { maxTokens: 600 },
    );
    expect(text).toMatch(/status: Kindmendx 41, .*… \d+ more …, .*Odd 1$/);
  });

  test("orders times as instants, and numbers in text as numbers", () => {
    const zoned = times(900, (id) => ({
      id,
      time: id === 500 ? "2024-01-01T09:00:00+12:00" : `2024-01-01T00:${10 + (id % 50)}:00Z`,
      total: `${id + 9}`,
    }));
    const { text } = view(zoned, { maxTokens: 1500 });
    expect(text).toContain("time: 2024-01-01T09:00:00+12:00 to 2024-01-01T00:59:00Z");
    expect(text).toContain("total: 9 to 908");
  });

  test("takes at most about a quarter of the budget", () => {
    const wide = times(500, (id) =>
      Object.fromEntries(
        times(60, (column) => [`status${column}`, id % (column + 20) ? "fine" : `odd${column}`]),
      ),
    );
    const { text } = view(wide, { maxCharacters: 6000 });
    expect(/In all 500:\n((?: {2}.*\n)+)/.exec(text)[1].length).toBeLessThanOrEqual(6000 * 0.3);
  });
});

test("More: offers a record, and no hash", () => {
  const { show } = toolResults({ maxTokens: 1000 });
  expect(moreIn(show(changes.slice(0, 8))).path).toMatch(/^\d$/);
});
