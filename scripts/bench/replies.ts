// Typed replies beside what they replace: JSON.parse and the same zod schema.
import assert from "node:assert/strict";
import { z } from "zod";
import { loadSet, recordsIn, TOKEN_SETS } from "../corpus.js";
import { hce, reply } from "./built.js";
import { flat, geometricMean, table, timeTogether, timeTogetherAsync } from "./report.js";

const CHUNK = 16;
const schema = z.object({
  orders: z.array(
    z.object({
      id: z.int(),
      status: z.enum(["paid", "open"]),
      customer: z.object({ name: z.string(), zip: z.string() }),
      items: z.array(z.object({ sku: z.string(), price: z.number() })),
      note: z.string().optional(),
    }),
  ),
});
const format = reply.replyFormat(schema);

function replyOf(count: number): { json: string; text: string } {
  const orders = Array.from({ length: count }, (_, id) => ({
    id,
    status: id % 3 ? "paid" : "open",
    customer: { name: `Customer ${id}`, zip: `${10_000 + id}` },
    items: Array.from({ length: 1 + (id % 3) }, (_, item) => ({ sku: `A-${id + item}`, price: item + 0.5 })),
    ...(id % 5 === 0 && { note: "leave at the door" }),
  }));
  const rows = orders.map(({ id, status, customer, items, note }) => {
    const lines = items.map(({ sku, price }) => `(${sku},${price})`).join();
    return ` ${id},${status},(${customer.name},${customer.zip}),[${lines}]${note ? `,note=${note}` : ""}`;
  });
  const header = /^orders.*/m.exec(format.instructions)![0];
  return { json: flat(JSON.stringify({ orders })), text: flat(["```", header, ...rows, "```"].join("\n")) };
}

async function streamed(chunks: string[]): Promise<unknown> {
  const orders = [];
  for await (const order of format.stream(chunks)) orders.push(order);
  return { orders };
}

async function timesAt(count: number): Promise<number[]> {
  const { json, text } = replyOf(count);
  const reads = [text, json].flatMap((whole) => {
    const chunks = whole.match(new RegExp(`[^]{1,${CHUNK}}`, "g"))!;
    return [async () => (await format.parse(whole)).value, () => streamed(chunks)];
  });
  for (const read of reads) assert.deepEqual(await read(), JSON.parse(json));
  return timeTogetherAsync([() => schema.parse(JSON.parse(json)), ...reads]);
}

function lenient(): string {
  const rows = Array.from({ length: 50_000 }, (_, id) => ` ${id},name ${id},${id / 8}`).join("\n");
  const texts = {
    "No slip": `[50001] of (id,name,n):\n${rows}\n 0,Cy,1`,
    "One quoted `'None'`": `[50001] of (id,name,n):\n${rows}\n 0,'None',1`,
    "Cut inside quotes": `[60000] of (id,name,n):\n${rows}\n 0,'Cy`,
  };
  const [plain, ...others] = Object.values(texts).map(flat);
  const [strict, ...times] = timeTogether(
    [() => hce.decode(plain!), ...[plain!, ...others].map((text) => () => hce.decodeLenient(text))],
    5,
  );
  return table(
    ["`decodeLenient` of 50,000 rows", "÷ `decode`'s time"],
    Object.keys(texts).map((name, index) => [name, (times[index]! / strict!).toFixed(1)]),
  );
}

/** `decodeLenient` gets the whole prompt, with its legend and fence, and `decode` only the document in it. */
function lenientPrompts(): string {
  const sets = TOKEN_SETS.map(loadSet);
  const rows = [10, 100, 1000].map((count) => {
    const tasks = sets.flatMap((set) => {
      const prompt = flat(hce.toPrompt(recordsIn(set, count)));
      const document = flat(/^```\n([^]*)\n```$/m.exec(prompt)?.[1] ?? prompt);
      assert.deepEqual(hce.decodeLenient(prompt).value, hce.decode(document));
      return [() => hce.decode(document), () => hce.decodeLenient(prompt)];
    });
    const times = timeTogether(tasks, 7, 4);
    const ratios = sets.map((_, index) => times[2 * index + 1]! / times[2 * index]!);
    return [`${count.toLocaleString("en")} records`, geometricMean(ratios).toFixed(2)];
  });
  return table(["`decodeLenient` of `toPrompt`'s text", "÷ `decode`'s time"], rows);
}

export async function replies(): Promise<Record<string, string>> {
  const [small, large] = [await timesAt(1000), await timesAt(10_000)];
  const names = [
    "`JSON.parse` and zod",
    "`parse`",
    "`stream`",
    "`parse`, of a reply in JSON",
    "`stream`, of a reply in JSON",
  ];
  const rows = names.map((name, index) => [
    name,
    (small[index]! / small[0]!).toFixed(1),
    (large[index]! / small[index]!).toFixed(1),
  ]);
  return {
    replies: `${table(["1,000 nested records", "÷ the first", "Ten times the records ÷ these"], rows)}\n\n${lenient()}\n\n${lenientPrompts()}`,
  };
}
