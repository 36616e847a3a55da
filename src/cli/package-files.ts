import { readFileSync } from "node:fs";

/** A file of the package. Every built file of the command is three folders down, in dist/esm/cli or dist/esm/chunks. */
export function readPackageFile(path: string): string {
  return readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");
}
