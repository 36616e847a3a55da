import { spawnSync } from "node:child_process";
import { countTokens } from "gpt-tokenizer/encoding/o200k_base";
import { expect, test } from "vitest";
import { budgetCounter } from "../../src/cli/budget-counter.js";
import { folder, save } from "../cli/run.js";
import { commandSession, json, lines, moreOf, pathOf, proxied, readByModel, rows, text } from "./session.js";

test("each flag reaches the results", async () => {
  const limits = ["--max-tokens", "5000", "--max-characters", "900"];
  const others = ["--pick", "name,left", "--omit", "left", "--tool-name", "read_parts", "--verbose"];
  const { result, stderr } = commandSession([...limits, ...others]);
  const got = await result({ content: [text(json(rows(400)))] });
  expect([readByModel(got).length <= 900, moreOf(got).name]).toEqual([true, "read_parts"]);
  expect(readByModel(got)).toMatch(/\(name\)[^]*left out, as asked: left/);
  expect(await stderr()).toMatch(/^hce mcp: t: [\d,]+ → \d+ tokens, cut to fit and kept as r\w+\n$/);
});

test("no message lifts the budget by its bytes: one that is not UTF-8, one of 33 MB, or one too long to read", async () => {
  const { result, exchange, stderr } = commandSession();
  const long = await result({ content: [text("x".repeat(33 * 2 ** 20))] });
  expect([readByModel(long).length < 100_000, moreOf(long).name]).toEqual([true, "read_result"]);
  const call = (id, said) => exchange({ id, method: "tools/call", params: { name: "t" }, ...said });
  const answer = `{"result":{"content":[{"type":"text","text":"FILL"}]},"jsonrpc":"2.0","id":ID}`;
  const filled = async (id, hex, size) =>
    JSON.parse(await call(id, { say: [answer.replace("ID", json(id))], fill: [hex, size] }));
  expect(moreOf((await filled("a", "e92061", 600_000)).result).name).toBe("read_result");
  expect(await filled("b", "78", 129 * 2 ** 20)).toMatchObject({
    id: "b",
    result: { isError: true, content: [text(expect.stringContaining("longer than 128 MB"))] },
  });
  expect(await stderr()).toMatch(/^hce mcp: t: an error is sent in place of its result[^\n]*\n$/);
});

test("the tokenizer is loaded only for a result that might be over", () => {
  const probe = `process.on("exit", () => console.error(Object.keys(require.cache).some((file) => file.includes("gpt-tokenizer"))))`;
  const args = [
    "--require",
    `./${save("probe.cjs", probe)}`,
    ...proxied([process.execPath, pathOf("test/mcp/scripted-server.mjs")]),
  ];
  const isLoadedFor = (said) => {
    const say = [json({ id: 1, result: { content: [text(said)] } })];
    const input = `${json({ id: 1, method: "tools/call", params: { name: "t" }, say })}\n`;
    return spawnSync(process.execPath, args, { cwd: folder, input, encoding: "utf8" }).stderr;
  };
  expect([isLoadedFor(lines(400)), isLoadedFor(lines(2000))]).toEqual(["false\n", "true\n"]);
});

test("a long run is counted in pieces, which errs on the safe side, and other text exactly", () => {
  const count = budgetCounter(10);
  expect(count(lines(300))).toBe(countTokens(lines(300)));
  for (const unit of ["x", " ", "=", "\n", "ab", "é", "語", "😀"]) {
    const run = `a ${unit.repeat(3000)} b`;
    expect(count(run) - countTokens(run), unit).toSatisfy((extra) => extra >= 0 && extra < 30);
  }
});
