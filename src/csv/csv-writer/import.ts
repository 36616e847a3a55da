// Node gives a CommonJS package a default import, so csv-writer's users have one.
import * as factories from "./index.js";

export * from "./index.js";
export default factories;
