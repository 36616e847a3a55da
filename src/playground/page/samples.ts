import type { Side } from "../messages.js";

const CUSTOMERS = [
  { name: "Harbour Books", city: "Bergen" },
  { name: "Café Lumen", city: "Lyon" },
  { name: "North Cycles", city: "Tartu" },
];

const orders = Array.from({ length: 8 }, (_, index) => ({
  id: 1041 + index,
  status: index < 5 ? "shipped" : "awaiting payment",
  ...(index % 3 === 1 && { note: "rush, please" }),
  customer: CUSTOMERS[index % CUSTOMERS.length],
  items: Array.from({ length: 1 + (index % 2) }, (_, line) => ({
    sku: `${"ABC"[(index + line) % 3]}-${100 + index * 7 + line}`,
    quantity: 1 + ((index * 3 + line) % 4),
    price: 4.5 + index * 2 + line * 10,
  })),
}));

const readings = ["Roof", "Cellar", "Greenhouse"].flatMap((sensor, place) =>
  Array.from({ length: 8 }, (_, step) => ({
    sensor,
    date: "2026-03-14",
    hour: step * 3,
    celsius: Math.round(80 + place * 40 - 45 * Math.cos((step * Math.PI) / 4)) / 10,
    humidity: 70 + place * 5 - ((step * 7) % 13),
  })),
);

const awkward = ["007", "12", "", null, 12, "null", " padded ", "a,b|c", "it's\ntwo lines", [], {}].map(
  (value, id) => ({ id, value }),
);

const reply = [
  "Sure! Here are the tasks that are still open:",
  "",
  "```hce",
  "tasks[4](id,title,done):",
  " 1,Write the brief,true",
  " 2,'Call the printer, again',false",
  " 3,'Book the ven",
].join("\n");

const asJson = (value: unknown): { side: Side; text: string } => ({
  side: "json",
  text: JSON.stringify(value, null, 2),
});

/** All made up. */
export const SAMPLES: Record<string, { side: Side; text: string }> = {
  "Orders (nested)": asJson({ orders }),
  "Sensor readings (sorted)": asJson(readings),
  "Awkward values": asJson(awkward),
  "A model's reply, cut off": { side: "hce", text: reply },
};
