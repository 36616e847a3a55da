export { type LeftOut, view, type View, type ViewOptions } from "./results/view.js";
export type { ReadRequest } from "./results/read/request.js";
export { type ToolResults, toolResults, type ToolResultsOptions } from "./results/tool-results.js";
