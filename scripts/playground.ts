// Writes dist/playground.html, or --out: one file that works offline. With --serve, also serves it on loopback.
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { buildSync } from "esbuild";

const { values } = parseArgs({
  options: {
    serve: { type: "boolean" },
    port: { type: "string", default: "4173" },
    out: { type: "string", default: "dist/playground.html" },
  },
});

function bundle(name: string, define: Record<string, string> = {}): string {
  const options = {
    bundle: true,
    minify: true,
    write: false,
    charset: "utf8",
    mainFields: ["browser", "module", "main"],
  };
  return buildSync({ ...options, entryPoints: [`src/playground/${name}`], define }).outputFiles![0]!.text;
}

const worker = { WORKER_SOURCE: JSON.stringify(bundle("worker/main.ts")) };
// The tokenizer's vocabulary has pieces of HTML, which would end the script element early or late.
const script = bundle("page/main.ts", worker).replace(/<(?=!--|\/?script)/gi, "\\x3c");
const page = readFileSync("src/playground/index.html", "utf8")
  .replace("SCRIPT_HASH", `sha256-${createHash("sha256").update(script).digest("base64")}`)
  .replace('<link rel="stylesheet" href="style.css" />', () => `<style>${bundle("style.css")}</style>`)
  .replace('<script src="page/main.ts"></script>', () => `<script>${script}</script>`);

mkdirSync(dirname(values.out), { recursive: true });
writeFileSync(values.out, page);
console.log(`Wrote ${values.out} (${(Buffer.byteLength(page) / 1e6).toFixed(1)} MB)`);

if (values.serve) {
  const server = createServer((request, response) => {
    if (request.url?.split("?")[0] === "/")
      response.writeHead(200, { "content-type": "text/html; charset=utf-8" }).end(page);
    else response.writeHead(404).end();
  });
  server.on("listening", () =>
    console.log(`The playground is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`),
  );
  // If the port is taken, any free one will do.
  server.once("error", () => server.listen(0, "127.0.0.1")).listen(Number(values.port), "127.0.0.1");
}
