// The ESLint rule that keeps imports running one way. docs/architecture.md describes the folders.
import { dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath, URL } from "node:url";

/** A folder of src/ imports only from itself and from the rows above its own. The longest name that holds a file counts. */
const LAYERS = [
  ["base"],
  ["format/dialect"],
  ["format/tree"],
  ["format/parse", "format/print", "format/evaluate", "format/plan"],
  ["format/codec"],
  ["format/edit"],
  ["prompt", "replies/schema", "replies/sdk"],
  ["results", "replies/extract"],
  ["replies/lenient"],
  ["replies/typed"],
  ["replies"],
  ["mcp", "testing", "generator", "csv"],
  // The package's entry files, which stand directly in src/.
  [""],
  ["cli", "playground"],
];

/** Every other file bundles for a browser with no dependency. */
const MAY_IMPORT_PACKAGES = [
  "testing/",
  "generator/",
  "cli/",
  "playground/",
  "csv/csv-writer/file-sink.ts",
  "csv/csv-builder/streams.ts",
  "replies/schema/validate-json.ts",
];

const SOURCE = fileURLToPath(new URL("../src", import.meta.url));
const FOLDERS = LAYERS.flat().sort((left, right) => right.length - left.length);

const inSource = (path) => relative(SOURCE, path).split(sep).join("/");
const folderOf = (file) =>
  file.includes("/") ? FOLDERS.find((folder) => file.startsWith(`${folder}/`)) : "";
const levelOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));

function faultOf(importer, specifier) {
  const file = inSource(importer);
  if (!specifier.startsWith("."))
    return MAY_IMPORT_PACKAGES.some((start) => file.startsWith(start))
      ? undefined
      : "The core has no dependency and no Node built-in.";
  const [from, to] = [folderOf(file), folderOf(inSource(resolve(dirname(importer), specifier)))];
  if (from === undefined || to === undefined) return "Give the new folder its place in scripts/layers.js.";
  return from === to || levelOf(to) < levelOf(from)
    ? undefined
    : `Imports point one way, and src/${from} stands before src/${to} or beside it.`;
}

export const importsRule = {
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === "string" && faultOf(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
