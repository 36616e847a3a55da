// Tool results to start from, with questions to ask of each. All are made up.

interface ResultSample {
  text(): string;
  /** By the question in plain words, its arguments as they are typed into the form. */
  examples: Record<string, Record<string, string>>;
}

const PARTS = ["cart", "checkout", "search", "profile", "invoices", "shipping", "login"];
const ACTIONS = ["loads", "saves a draft", "handles an empty list", "retries once", "keeps its order"];
const FAULTS = ["Crash in", "Slow response from", "Wrong total in", "Missing translation in", "Timeout in"];
const CITIES = ["Bergen", "Lyon", "Tartu", "Porto", "Graz", "Cork"];
const START = Date.UTC(2026, 2, 14, 9);
const HOUR = 3_600_000;

/** A fixed number below `limit` that looks random. Each `column` has its own sequence. */
function scattered(row: number, column: number, limit: number): number {
  return Math.floor(Math.abs(Math.sin(row * 12.9898 + column * 78.233)) * 1e6) % limit;
}

const oneOf = (choices: string[], row: number, column: number): string =>
  choices[scattered(row, column, choices.length)]!;

const timeAfter = (milliseconds: number): string => new Date(START + milliseconds).toISOString();

const rows = <Row>(length: number, make: (row: number) => Row): Row[] =>
  Array.from({ length }, (_, row) => make(row));

function buildLog(): string {
  const lines = rows(
    1500,
    (row) =>
      `PASS test/${oneOf(PARTS, row, 1)}.test.ts > ${oneOf(ACTIONS, row, 2)} (${scattered(row, 3, 400)} ms)`,
  );
  lines[310] = "WARN the option cache.size is deprecated";
  lines.splice(
    871,
    0,
    "FAIL test/checkout.test.ts > applies a voucher",
    "TypeError: Cannot read properties of undefined (reading 'percent')",
    "    at discountFor (src/checkout/vouchers.ts:41:23)",
    "    at total (src/checkout/total.ts:18:10)",
  );
  return ["$ npm test", ...lines, "Tests: 1 failed, 1499 passed", "Process exited with code 1"]
    .map((line, row) => `${timeAfter(row * 137)} ${line}`)
    .join("\n");
}

function ordersCsv(): string {
  const order = (row: number): unknown[] => [
    1001 + row,
    timeAfter(row * HOUR).slice(0, 10),
    oneOf(CITIES, row, 1),
    oneOf(["paid", "paid", "paid", "open", "refunded"], row, 2),
    1 + scattered(row, 3, 6),
    (500 + scattered(row, 4, 30_000)) / 100,
  ];
  return ["id,date,city,status,items,total", ...rows(2000, (row) => order(row).join(","))].join("\n");
}

function issuesReply(): string {
  const items = rows(400, (row) => {
    const [part, login] = [oneOf(PARTS, row, 1), `user${scattered(row, 2, 30)}`];
    return {
      number: 400 - row,
      url: `https://api.example.com/shop/issues/${400 - row}`,
      title: `${oneOf(FAULTS, row, 3)} ${part}`,
      state: oneOf(["open", "closed", "closed"], row, 4),
      user: { login, url: `https://api.example.com/users/${login}` },
      labels: [part, oneOf(["bug", "regression", "question"], row, 5)],
      comments: scattered(row, 6, 40),
      created_at: timeAfter(-row * 7 * HOUR),
      body: `Seen in ${oneOf(CITIES, row, 7)} since version 2.${scattered(row, 8, 9)}. Open the ${part} page, wait for it to load, and press the main button twice.`,
    };
  });
  return JSON.stringify({ total_count: items.length, items }, null, 2);
}

export const RESULT_SAMPLES: Record<string, ResultSample> = {
  "A build log": {
    text: buildLog,
    examples: {
      "Which lines mention a voucher?": { find: "voucher" },
      "What is around the failure?": { lines: "870-880" },
    },
  },
  "Orders as CSV": {
    text: ordersCsv,
    examples: {
      "What was paid in each city?": { where: "status=paid", group: "city", compute: "count, sum(total)" },
      "Which five orders are largest?": { sort: "-total", limit: "5" },
    },
  },
  "A large API reply": {
    text: issuesReply,
    examples: {
      "How many issues are open?": { group: "state" },
      "Which open crashes have most comments?": {
        fields: "number, title, comments",
        where: "state=open and title~crash",
        sort: "-comments",
        limit: "5",
      },
    },
  },
};
