import { testFormatOf, testNamesOf } from "../support/releases.js";

await testFormatOf(3);
testNamesOf(3);
