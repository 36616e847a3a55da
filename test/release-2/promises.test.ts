import { testFormatOf, testNamesOf } from "../support/releases.js";

await testFormatOf(2);
testNamesOf(2);
