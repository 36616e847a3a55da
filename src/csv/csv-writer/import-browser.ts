import * as factories from "./browser.js";

export * from "./browser.js";
export default factories;
