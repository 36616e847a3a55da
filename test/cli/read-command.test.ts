import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { programName, quoted, readCommand } from "../../src/cli/results/read-command.js";

const PIECES = [..."'\"`$\\ *?~#&|;<>(){}[]!=-,%aé😀", "$HOME", "$(echo x)", "{a,b}"];
const words = fc.sample(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 5 }), {
  seed: 1,
  numRuns: 1500,
});

function asReadBy(shell, quote, given = words) {
  const input = given.map((word) => `printf '%s\\0' ${quote(word)}`).join("\n");
  return spawnSync(shell, { input, encoding: "utf8" }).stdout.split("\0").slice(0, -1);
}

test.each(["sh", "bash"])("%s reads each word back as it was", (shell) => {
  expect(asReadBy(shell, quoted)).toEqual(words);
  // The planted bug gets one harmless word: badly quoted random words would run as commands.
  expect(asReadBy(shell, JSON.stringify, ["$(echo x)"])).toEqual(["x"]);
});

test.each([
  [{ from: 12 }, "--from 12"],
  [{ sort: "-n", from: -3 }, "--sort=-n --from=-3"],
  [{ where: ["a=1", "b>2"] }, "--where a=1 --where 'b>2'"],
  [{ fields: ["a,b"], where: ["a in (1,2)"] }, `--where 'a in (1,2)' --json '{"fields":["a,b"]}'`],
  [{ find: "a\nb\u0085\ud800", from: 1 }, `--from 1 --json '{"find":"a\\nb\\u0085\\ud800"}'`],
])("%j is one printable line", (request, flags) =>
  expect(readCommand("hce", { id: "r1", ...request }, { "max-tokens": 300, store: undefined })).toBe(
    `hce read r1 ${flags} --max-tokens 300`,
  ),
);

test.each([
  ["/usr/local/bin/hce", {}, "hce"],
  ["/p/node_modules/.bin/hce", { PATH: "/p/node_modules/.bin", npm_lifecycle_script: "vitest" }, "hce"],
  ["/p/node_modules/.bin/hce", { PATH: "/bin" }, "npx --no-install hce"],
  ["/p/main.js", { npm_lifecycle_script: '"hce"' }, "npx --no-install hce"],
  ["/p/main.js", { npm_lifecycle_script: "jest 2>&1 | hce show" }, "npx --no-install hce"],
])("%s with %j is run again as %s", (script, environment, name) =>
  expect(programName(script, environment)).toBe(name),
);
