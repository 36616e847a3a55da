import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

/** A file that the package exports, wherever it is installed. */
export function readPackageFile(path: string): string {
  return readFileSync(createRequire(import.meta.url).resolve(`hce-format/${path}`), "utf8");
}
