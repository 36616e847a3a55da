// Schemas that cover what a reply format supports, and the texts that their grammars generate.
import { z } from "zod";
import { constraintRules } from "../../src/replies/schema/constraint-rules.js";
import { openSchema } from "../../src/replies/schema/open-schema.js";
import { Dice } from "../../src/testing/dice.js";

export const order = z.object({
  id: z.int(),
  status: z.enum(["paid", "on hold", "1"]),
  customer: z
    .object({ name: z.string(), postcode: z.string().describe("As written on the parcel") })
    .nullable(),
  items: z.array(z.object({ sku: z.string(), price: z.number() })),
  gift: z.boolean().optional(),
  "the note": z.string().optional(),
});

const tree = z.object({
  name: z.string(),
  get children() {
    return z.array(tree);
  },
});

export const SCHEMAS = {
  orders: z.object({ orders: z.array(order) }),
  "a root array": z
    .array(z.object({ a: z.string().optional(), b: z.string().nullable().optional() }).nullable())
    .min(1)
    .max(3),
  entries: z.object({
    title: z.string().optional(),
    page: z.object({ size: z.int(), rows: z.array(z.object({ n: z.number() })) }),
    tags: z.array(z.string()),
    at: z.tuple([z.number(), z.string()]).nullable(),
  }),
  unions: z.array(
    z.object({
      id: z.union([z.int(), z.string()]),
      pet: z.discriminatedUnion("kind", [
        z.object({ kind: z.literal("cat"), lives: z.int() }),
        z.object({ kind: z.literal("dog"), tag: z.string() }),
      ]),
    }),
  ),
  recursion: tree,
  scalars: z.array(z.int()),
  text: z.string(),
};

const SAMPLED = [
  ..."abzAZ019 .-+_:;|/'\\!?*#&%@éß名",
  "n",
  "u",
  "e",
  "E",
  "f",
  "t",
  '"',
  "2",
  "3",
  "4",
  "5",
  "6",
  "7",
  "8",
];

/** Random texts that the schema's grammar allows. */
export function generatedReplies(schema, count) {
  const rules = constraintRules(openSchema(schema).shape).patterns;
  const dice = Dice.seeded(7);
  const expand = (pattern, depth) => {
    if (typeof pattern === "string") return pattern;
    if (pattern.chars) return dice.pick(SAMPLED.filter((one) => new RegExp(`[${pattern.chars}]`).test(one)));
    if (pattern.except) return dice.pick(SAMPLED.filter((one) => !pattern.except.includes(one)));
    if (pattern.rule) return expand(rules.get(pattern.rule), depth + 1);
    if (pattern.any) return expand(dice.pick(pattern.any), depth);
    const parts =
      pattern.all ??
      dice.list(
        pattern.least,
        Math.min(pattern.most, pattern.least + (depth > 9 ? 0 : 3)),
        () => pattern.repeated,
      );
    return parts.map((part) => expand(part, depth)).join("");
  };
  return Array.from({ length: count }, () => expand(rules.get("reply"), 0));
}

export const HEADER = "orders[] of (id,status,customer(name,postcode),items(sku,price),gift?,the note?):";
