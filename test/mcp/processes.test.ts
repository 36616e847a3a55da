import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { hce, shell } from "../cli/run.js";
import { commandSession, json, lines, moreOf, proxied, text } from "./session.js";

const isRunning = (pid) => /^[^Z]/.test(shell(`cut -d' ' -f3 /proc/${pid}/stat`).stdout);

/** The proxy before a shell script, and the first line that it prints. */
async function start(script) {
  const proxy = spawn(process.execPath, proxied(["sh", "-c", script]));
  onTestFinished(() => void proxy.kill());
  return { proxy, first: `${await once(proxy.stdout, "data")}`.trim() };
}

test("a missing command is an error, and the server's status and errors pass", () => {
  expect(hce(["mcp", "--", "no-such-server"])).toMatchObject({
    status: 2,
    stderr: "hce: cannot start no-such-server: no such command\n",
  });
  const script = "console.error(process.argv[1]); process.exit(7)";
  expect(hce(["mcp", "--", process.execPath, "-e", script, "$HOME; x"])).toMatchObject({
    status: 7,
    stderr: "$HOME; x\n",
  });
});

test.each([
  ["--max-tokens", "100", /at least 150/],
  ["--max-characters", "100", /at least 400/],
  ["--tool-name", "read more", /letters/],
])("%s %s is refused before the server starts", (flag, value, reason) => {
  expect(hce(["mcp", flag, value, "--", "echo", "started"])).toEqual({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(reason),
  });
});

test.each([
  ["input ends", (proxy) => proxy.stdin.end()],
  ["it is signalled", (proxy) => proxy.kill()],
  ["it is killed while it waits", async (proxy) => (proxy.kill(), await sleep(1200), proxy.kill("SIGKILL"))],
])("nothing is left when %s, though the server and its child hold on", async (_, end) => {
  const { proxy, first } = await start('trap "" TERM; sleep 99 & echo $$ $!; wait');
  await Promise.all([once(proxy, "exit"), end(proxy)]);
  await vi.waitFor(() => expect(first.split(" ").map(isRunning)).toEqual([false, false]), 5000);
});

test("a server has two seconds to end after a signal", async () => {
  const { proxy } = await start(
    'trap "sleep 1.3; exit 9" TERM; echo ready; while :; do sleep 99 & wait; done',
  );
  proxy.kill();
  expect(await once(proxy, "close")).toEqual([9, null]);
});

test("a signal ends the proxy, though its client has stopped reading", async () => {
  const { proxy } = await start("yes");
  proxy.stdout.pause();
  await sleep(200);
  proxy.kill();
  expect(await once(proxy, "exit")).toEqual([143, null]);
});

test("requests are not taken from a client that has stopped reading, and all are answered once it reads on", async () => {
  const { proxy, result, send, next } = commandSession(["--max-tokens", "1000"]);
  const params = moreOf(await result({ content: [text(lines(3000))] }));
  const bytesRead = () => Number(/^rchar: (\d+)/.exec(readFileSync(`/proc/${proxy.pid}/io`, "utf8"))[1]);
  proxy.stdout.pause();
  const [before, count, padding] = [bytesRead(), 300, "x".repeat(50_000)];
  for (let id = 0; id < count; id++) send(json({ id, method: "tools/call", params, padding }));
  for (let last = -1; last !== (last = bytesRead());) await sleep(700);
  expect(bytesRead() - before).toBeLessThan((count * padding.length) / 2);
  proxy.stdout.resume();
  for (let id = 0; id < count; id++) expect(JSON.parse(await next()).id).toBe(id);
});
