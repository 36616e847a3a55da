import { execSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readProjectFile, root, scratchFolder } from "../support/helpers.js";

const project = fileURLToPath(root);
const scratch = scratchFolder(afterAll);
// What `npm run` sets would point npm back at this project.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/.test(name),
  ),
);
const run = (command, cwd, input = "") =>
  execSync(command, { cwd, env, input, encoding: "utf8", stdio: "pipe" });
const tarball = join(scratch, `hce-format-${JSON.parse(readProjectFile("package.json")).version}.tgz`);

function install(name, source) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(`npm install --no-audit --no-fund --prefer-offline "${source}"`, folder);
  return folder;
}

function compile(cwd, files) {
  const flags = `--strict --esModuleInterop --module node16 --lib es2022 --types node --typeRoots "${project}/node_modules/@types"`;
  const command = `"${project}/node_modules/.bin/tsc" ${flags} ${files}`;
  const { status, stdout } = spawnSync(command, { cwd, shell: true, encoding: "utf8" });
  return { status, stdout };
}

beforeAll(() => {
  run(`npm pack --pack-destination "${scratch}"`, project);
});

test("is clean under publint and arethetypeswrong", () => {
  expect(run(`npx publint run "${tarball}" --strict`, project)).toContain("All good");
  expect(run(`npx attw "${tarball}"`, project)).toContain("No problems found");
});

test("ships the grammar and the cases, and not the playground", () => {
  const files = run(`tar -tzf "${tarball}"`, scratch);
  for (const file of [
    "grammar/hce.peggy",
    "grammar/conformance/valid.json",
    "grammar/dialects/comments.peggy",
  ])
    expect(files).toContain(file);
  expect(files).not.toMatch(/playground/);
});

const USE = `
const text = hce.encode([{ a: 1 }]);
let error;
try { parser.parse("") } catch (thrown) { error = thrown }
console.log(JSON.stringify([
  hce.decode(text), error instanceof hce.HCEError, csv.toCsv([{ a: 1 }]), typeof testing.checkEncoder,
  typeof reply.replyFormat({ type: "string" }).instructions, error.constructor.name, tools.view(1).text,
  writer.createArrayCsvStringifier({}).stringifyRecords([[1]]), new Builder({}).getRow([1]), new JStoCSV().generateString([{ a: 1 }]),
]));`;
const ENTRIES = {
  hce: "",
  parser: "/parser",
  csv: "/csv",
  testing: "/testing",
  reply: "/reply",
  tools: "/tools",
  writer: "/csv-writer",
  Builder: "/csv-builder",
  JStoCSV: "/jstocsv",
};
const imports = Object.entries(ENTRIES).map(
  ([name, entry]) =>
    `import ${/^(writer|[A-Z])/.test(name) ? "" : "* as "}${name} from "hce-format${entry}";`,
);
const requires = Object.entries(ENTRIES).map(
  ([name, entry]) => `const ${name} = require("hce-format${entry}");`,
);

test("the README's way to a global command works from a git URL", () => {
  const folder = join(scratch, "global");
  mkdirSync(folder);
  run(
    `npm pack --silent "git+${root.href}" && npm install --global --prefix . --no-audit --no-fund --prefer-offline ./hce-format-*.tgz`,
    folder,
  );
  expect(run("bin/hce decode --compact", folder, "[1](a): 1")).toBe('[{"a":1}]\n');
});

describe.each([
  ["a tarball", () => tarball],
  ["a git URL", () => `git+${root.href}`],
])("installed from %s", (name, source) => {
  let folder;
  beforeAll(() => {
    folder = install(name.replaceAll(" ", "-"), source());
  });

  test.each([
    ["module", imports],
    ["commonjs", requires],
  ])("every entry works as %s", (type, lines) => {
    const output = run(
      `node --no-experimental-require-module --input-type=${type}`,
      folder,
      lines.join("\n") + USE,
    );
    expect(JSON.parse(output)).toEqual([
      [{ a: 1 }],
      true,
      "a\n1\n",
      "function",
      "string",
      "HCEError",
      "1",
      "1\n",
      '"1"\n',
      "a\n1",
    ]);
  });

  test("the command works", () => {
    expect(run("npx hce encode | npx hce decode --compact", folder, '[{"a":1}]')).toBe('[{"a":1}]\n');
    expect(run("npx hce fuzz --encoder cat --runs 5 --seed 1", folder)).toContain("passed 5 cases");
  });
});

describe("optional peers", () => {
  let folder;
  const advice = (command) =>
    /Run: (.*)/.exec(
      spawnSync(command, { cwd: folder, env, shell: true, input: "1", encoding: "utf8" }).stderr,
    )[1];
  beforeAll(() => {
    folder = install("peers", tarball);
  });

  test("the message's command makes stats work", () => {
    run(`${advice("npx hce stats")} --prefer-offline`, folder);
    expect(run("npx hce stats", folder, "1")).toContain("Compact JSON");
  });

  test("the message's command makes generate work, and callers' TypeScript compiles", () => {
    run("npx hce grammar -o my.peggy", folder);
    run(`${advice("npx hce generate my.peggy")} --prefer-offline`, folder);
    run("npx hce generate my.peggy -o my-parser.mts", folder);
    expect(
      run("node", folder, 'console.log(typeof require("hce-format/generator").generateParser(\'A = "a"\'))'),
    ).toBe("string\n");

    const caller = readFileSync(new URL("caller.ts", import.meta.url), "utf8");
    writeFileSync(join(folder, "caller.cts"), caller);
    writeFileSync(
      join(folder, "caller.mts"),
      `${caller}\nimport * as parser from "./my-parser.mjs";\ndecode("1", { parser });\nparser.parse("1").root.kind;`,
    );
    expect(compile(folder, "--noEmit caller.cts caller.mts")).toEqual({ status: 0, stdout: "" });
  });

  test.each([1, 2, 3].flatMap((release) => ["mts", "cts"].map((extension) => [release, extension])))(
    "a program written against release %i compiles and runs as .%s",
    (release, extension) => {
      writeFileSync(
        join(folder, `program.${extension}`),
        readProjectFile(`test/release-${release}/program.ts`),
      );
      expect(compile(folder, `program.${extension}`)).toEqual({ status: 0, stdout: "" });
      expect(run(`node program.${extension.replace("t", "j")}`, folder)).toBe("ok\n");
    },
  );
});
