// What it costs to ask `read_result` a question, in time and in tokens.
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { tools } from "./built.js";
import { table, timeTogether } from "./report.js";

interface Order {
  id: number;
  customer: string;
  state: string;
  total: number;
  price: string;
}

const ordersOf = (count: number): Order[] =>
  Array.from({ length: count }, (_, id) => {
    const cents = (id * 7919) % 100_000;
    const state = ["paid", "open", "held"][id % 3]!;
    return {
      id,
      customer: `customer ${(id * 31) % 50}`,
      state,
      total: cents / 100,
      price: (cents / 100).toFixed(2),
    };
  });

function asking(result: unknown): (request: object) => string {
  const { show, read } = tools.toolResults();
  const { id } = JSON.parse(/\{"id".*$/.exec(show(result))![0]) as { id: string };
  return (request) => read({ id, ...request });
}

function plainLoop(orders: Order[], amountOf: (order: Order) => number): unknown {
  const totals = new Map<string, number>();
  for (const order of orders) totals.set(order.customer, (totals.get(order.customer) ?? 0) + amountOf(order));
  return [...totals].sort(([, left], [, right]) => right - left);
}

/** Their answers have few rows, so none is remembered from one call to the next. */
const GROUPINGS: [name: string, request: object, amountOf: (order: Order) => number][] = [
  ["Count each group", {}, () => 1],
  ["Add decimals, exactly", { compute: ["sum(total)"] }, ({ total }) => total],
  ["Add decimals written as text", { compute: ["sum(price)"] }, ({ price }) => Number(price)],
];

function times(): string {
  const [fewer, more] = [ordersOf(10_000), ordersOf(100_000)];
  const [askFewer, askMore] = [asking(fewer), asking(more)];
  const rows = GROUPINGS.map(([name, rest, amountOf]) => {
    const request = { group: ["customer"], ...rest };
    if (!askMore(request).includes("50 groups")) throw new Error(askMore(request));
    const [plain, ours, tenth] = timeTogether([
      () => plainLoop(more, amountOf),
      () => askMore(request),
      () => askFewer(request),
    ]);
    return [name, (ours! / plain!).toFixed(1), (ours! / tenth!).toFixed(1)];
  });
  return table(["100,000 records in 50 groups", "Time ÷ a plain loop's", "Time ÷ that of 10,000"], rows);
}

function tokens(): string {
  const ask = asking(ordersOf(5000));
  const line = (at: number): string =>
    at % 500 === 250 ? `ERROR request ${at} failed: connection refused` : `INFO request ${at} served`;
  const log = Array.from({ length: 10_000 }, (_, at) => line(at)).join("\n");
  const answers = {
    "The five largest of 5,000 orders": ask({ sort: "-total", limit: 5 }),
    "Revenue for each of their 50 customers": ask({ group: ["customer"], compute: ["sum(total)"] }),
    "The 20 errors in a log of 10,000 lines": asking(log)({ find: "error" }),
    "The tool's definition": JSON.stringify(tools.toolResults().tool),
  };
  return table(
    ["One call", "Tokens"],
    Object.entries(answers).map(([name, text]) => [name, `${countTokens(text)}`]),
  );
}

export function questions(): Record<string, string> {
  return { questions: [times(), tokens()].join("\n\n") };
}
