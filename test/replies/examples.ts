// Schemas of everyday tasks, and a reading that holds `parse`, `stream` and `strict` to one another.
import { expect } from "vitest";
import { z } from "zod";
import { replyFormat } from "../../src/reply.js";
import { settle } from "../support/helpers.js";

const text = z.string();
const rows = (fields) => z.array(z.object(fields));

export const places = rows({ name: text, city: text });
export const contacts = rows({
  name: text,
  email: text.optional(),
  phone: text.optional(),
  firm: text.optional(),
});
export const items = rows({ desc: text, qty: z.int(), price: z.number() });
export const events = rows({ title: text, place: text.nullable(), guests: z.array(text) });
export const person = z.object({ name: text.optional(), phone: text.optional() });
export const ticket = z.object({
  label: z.enum(["bug", "spam"]),
  score: z.number().min(0).max(1),
  reason: text,
});
export const counts = z.record(text, z.number());
export const words = z.array(text);
export const mood = z.enum(["positive", "negative"]);
export const rating = z.int().min(1).max(5);

export const fenced = (body) => `\`\`\`\n${body}\n\`\`\``;
const under = (header) => (body) => fenced(`[] of (${header}):\n ${body.replaceAll("\n", "\n ")}`);
export const inPlaces = under("name,city");
export const inContacts = under("name,email?,phone?,firm?");
export const inItems = under("desc,qty,price");
export const inEvents = under("title,place,guests");

/** `doubts` are the repairs that strict reading refuses, each as its code and reason. */
export async function read(schema, reply) {
  const format = replyFormat(schema);
  const { value, repairs } = await format.parse(reply);
  if (Array.isArray(value)) {
    const stream = format.stream([...reply]);
    expect([await settle(stream), stream.repairs]).toEqual([{ items: value }, repairs]);
  }
  const doubted = repairs.filter(({ code }) => code !== "SLIP" && code !== "SURROUNDING_TEXT");
  const doubts = [...new Set(doubted.map(({ code, reason }) => `${code} ${reason ?? ""}`.trim()))];
  const refusal = await format.parse(reply, { strict: true }).then(
    () => undefined,
    ({ code }) => code,
  );
  expect(refusal).toBe(doubts[0] && (doubts[0].startsWith("SUSPECT") ? "SCHEMA" : "RECORD_COUNT"));
  return { value, repairs, doubts };
}
