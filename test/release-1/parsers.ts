import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { importSource, root } from "../support/helpers.js";

/** A parser just as release 1 generated it. */
export const releasedParser = (name) =>
  importSource(gunzipSync(readFileSync(new URL(`test/release-1/dialects/${name}.parser.mjs.gz`, root))));
