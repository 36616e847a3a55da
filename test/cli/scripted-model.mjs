// Stands in for a model. It works out each answer from the prompt, and is as accurate as its argument says.
import { readFileSync } from "node:fs";
import process from "node:process";
import { decodeLenient } from "../../dist/esm/index.js";

const [data, question] = readFileSync(0, "utf8").split("\n\nQuestion: ");
const { orders } = decodeLenient(data).value;
const [, field, wanted] = /whose "?(\w+)"? is (.*?)[?.](?:\s|$)/.exec(question);
const found = orders.filter((order) => order[field] === JSON.parse(wanted));
const path = /^What is (\S+)/.exec(question)?.[1].match(/\w+/g);
const answer =
  path?.reduce((part, step) => part[step], found[0]) ??
  (question.startsWith("How") ? found.length : found.map(({ id }) => id).reverse());

const isJson = data.startsWith("{");
const [mode] = process.argv.slice(2);
if (mode === "fails-on-json" && isJson) process.exit(3);
const isWrong = mode === "flat-only" && !isJson && path?.length > 1;
process.stdout.write(`<think>Hm.</think>\nAnswer: ${JSON.stringify(isWrong ? `not ${answer}` : answer)}\n`);
