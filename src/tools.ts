export { type LeftOut, view, type View, type ViewOptions } from "./tools/view.js";
export type { ReadRequest } from "./tools/request.js";
export { type ToolResults, toolResults, type ToolResultsOptions } from "./tools/tool-results.js";
