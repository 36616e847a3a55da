import { expect, test } from "vitest";
import { mayGiveFile } from "../../src/mcp/gives-file.js";

const schemaOf = (given) => ({
  properties: Object.fromEntries(Object.keys(given).map((name) => [name, {}])),
});

test.each([
  ["read_text_file", { path: "a.json" }],
  ["read_multiple_files", { paths: ["a.json"] }],
  ["get_file_contents", { owner: "o", repo: "r" }],
  ["readfile", { name: "a" }],
  ["getBlob", { sha: "a" }],
  ["view", { filePath: "a" }],
  ["str_replace_editor", { path: "a" }],
  ["edit_file", { path: "a" }],
  ["load_config", { config_path: "a" }],
  ["export", { file_id: "a" }],
  ["show", { FILENAME: "a" }],
  ["search_and_read", { file: "a" }],
  ["read_resource", { uri: "a" }],
  ["fetch", { url: "a" }],
])("%s with %j may give a file, by its schema or by its call", (name, given) => {
  expect([mayGiveFile(name, schemaOf(given), {}), mayGiveFile(name, undefined, given)]).toEqual([true, true]);
});

test.each([
  ["find_issues", { regionUrl: "a" }],
  ["get_issue_details", { issueUrl: "a", regionUrl: "b" }],
  ["browser_navigate", { url: "a" }],
  ["get_profile", { profile: "a" }],
  ["query", { jsonPath: "a", xpath: "b" }],
  ["git_log", { repo_path: "a" }],
  ["directory_tree", { path: "a" }],
  ["get_file_info", { path: "a" }],
  ["search_files", { path: "a" }],
  ["get_pull_request_files", { number: 1 }],
  ["report", { outputPath: "a", file_type: "b" }],
  ["run", { command: "kubectl get pods -o json" }],
])("%s with %j gives none", (name, given) => {
  expect(mayGiveFile(name, schemaOf(given), given)).toBe(false);
});

test("an argument may be nested, be a place to save to, or name a file by its value", () => {
  const nested = { $defs: { Request: schemaOf({ path: "" }) } };
  const saves = { properties: { filename: { description: "Save the snapshot to a file" } } };
  expect([
    mayGiveFile("t", nested, {}),
    mayGiveFile("t", undefined, { request: [{ path: "a" }] }),
    mayGiveFile("t", undefined, { target: "file:///a.json" }),
    mayGiveFile("run", undefined, { command: "cd a && cat package.json" }),
    mayGiveFile("snapshot", saves, { filename: "a" }),
  ]).toEqual([true, true, true, true, false]);
});
