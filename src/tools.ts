export { type LeftOut, view, type View, type ViewOptions } from "./results/view.js";
export type { ReadRequest } from "./results/query/arguments.js";
export {
  type AsyncToolResults,
  type AsyncToolResultsOptions,
  type ShowsContent,
  type ToolResults,
  toolResults,
  type ToolResultsOptions,
} from "./results/tool-results.js";
