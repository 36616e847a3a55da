import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import { root, scratchFolder } from "../support/helpers.js";

const main = fileURLToPath(new URL("dist/esm/cli/main.js", root));
export const folder = scratchFolder(afterAll);
export const HCE = `"${process.execPath}" "${main}"`;

const options = { cwd: folder, encoding: "utf8", maxBuffer: Infinity };
const brief = ({ status, stdout, stderr }) => ({ status, stdout, stderr });

export const hce = (flags, input = "") =>
  brief(spawnSync(process.execPath, [main, ...flags], { ...options, input }));
export const shell = (script) => brief(spawnSync("bash", ["-o", "pipefail", "-c", script], options));
export const success = (stdout) => ({ status: 0, stdout, stderr: "" });

export function save(name, contents) {
  writeFileSync(join(folder, name), contents);
  return name;
}
