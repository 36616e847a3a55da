// Runs the manual's examples in order, a folder to a page, as someone who had installed the package would.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { codeBlocks, readProjectFile, root, scratchFolder } from "./support/helpers.js";

const project = fileURLToPath(root);
const pages = [
  "README.md",
  ...readdirSync(join(project, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];
const tidy = (text) => text.replace(/ +$/gm, "").trim();

describe.each(pages)("%s", (page) => {
  const markdown = readProjectFile(page);
  const blocks = codeBlocks(markdown);
  const folder = scratchFolder(afterAll);
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(project, join(folder, "node_modules/hce-format"));
  for (const name of [
    "fast-check",
    "vega-datasets",
    "zod",
    "gpt-tokenizer",
    "ai",
    "openai",
    "@langchain",
    "@modelcontextprotocol",
  ])
    symlinkSync(join(project, "node_modules", name), join(folder, "node_modules", name));
  const options = { cwd: folder, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } };

  for (const [index, { language, info, code, line }] of blocks.entries()) {
    if (info.startsWith("file=")) writeFileSync(join(folder, info.slice(5)), code);
    if (language === "js") {
      test(`code at line ${line}`, () => {
        const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], {
          ...options,
          input: code,
        });
        const expected = blocks[index + 1]?.language === "text" ? blocks[index + 1].code : "";
        expect({ status, output: tidy(stdout + stderr) }).toEqual({ status: 0, output: tidy(expected) });
      });
    }
    if (language === "console") {
      test(`commands at line ${line}`, () => {
        for (const [, command, expected] of code.matchAll(/^\$ (.*)\n?((?:(?!\$ ).*\n?)*)/gm)) {
          const script = command.replaceAll("npx hce", "node node_modules/hce-format/dist/esm/cli/main.js");
          const { stdout, stderr } = spawnSync("bash", ["-c", script], options);
          expect(tidy(stdout + stderr), command).toBe(tidy(expected));
        }
      });
    }
  }

  test("its links lead somewhere", () => {
    const leadsSomewhere = (link) => {
      const target = new URL(link, new URL(page, root));
      if (!existsSync(fileURLToPath(target)) || target.hash === "") return existsSync(fileURLToPath(target));
      const headings = readProjectFile(target.pathname).match(/^#+ .*/gm);
      return headings.some(
        (heading) =>
          `#${heading
            .toLowerCase()
            .replace(/^#+ |[^\w -]/g, "")
            .replaceAll(" ", "-")}` === target.hash,
      );
    };
    const links = [
      ...markdown.replace(/^(`{3,})[^]*?^\1$|`[^`\n]*`/gm, "").matchAll(/\]\((?!https:)([^)]+)\)/g),
    ].map(([, link]) => link);
    expect(links.filter((link) => !leadsSomewhere(link))).toEqual([]);
  });
});
