// A real Redis or Valkey on loopback, which saves nothing to disk.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { tmpdir } from "node:os";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function startRedis() {
  const program = ["redis-server", "valkey-server"].find((name) => !spawnSync(name, ["--version"]).error);
  if (!program) throw new Error("These tests need redis-server or valkey-server on the PATH.");
  const port = await freePort();
  const flags = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", "--appendonly", "no"];
  const server = spawn(program, flags, { cwd: tmpdir(), stdio: ["ignore", "pipe", "inherit"] });
  const ended = once(server, "exit");
  let log = "";
  await new Promise((ready, fail) => {
    server.stdout.on("data", (text) => /ready to accept/i.test((log += text)) && ready());
    ended.then(() => fail(new Error(`${program} did not start:\n${log}`)));
  });
  return { url: `redis://127.0.0.1:${port}`, stop: () => (server.kill(), ended) };
}
