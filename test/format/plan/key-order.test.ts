import { expect, test } from "vitest";
import { decode, encode } from "../../../src/index.js";

const record = (keys) => Object.fromEntries(keys.map((key) => [key, 1]));
const orderOf = (records, index) => Object.keys(decode(encode(records))[index]).join();

test("one record does not reorder a thousand", () => {
  const usual = Array(1000).fill(record(["id", "name", "email"]));
  expect(orderOf([...usual, record(["email", "id"])], 0)).toBe("id,name,email");
  expect(orderOf([record(["email", "id"]), ...usual], 1)).toBe("id,name,email");
});

test("many rare shapes with one order outnumber the commonest shape", () => {
  const rare = [..."pqrstu"].map((extra) => record(["first", "second", extra]));
  expect(orderOf([record(["second", "first"]), record(["second", "first"]), ...rare], 2)).toBe(
    "first,second,p",
  );
});

test("records keep their values and order among many shapes and many names", () => {
  const records = Array.from({ length: 3000 }, (_, index) => ({
    id: index,
    [`key${index % 1200}`]: index % 7,
  }));
  const text = encode(records);
  expect(JSON.stringify(decode(text))).toBe(JSON.stringify(records));
  expect(encode(records)).toBe(text);
});
