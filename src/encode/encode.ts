import { CompactPlanner } from "./plan-compact.js";
import {
  admit,
  checkGrouped,
  type EncodeOptions,
  holdsNoRecords,
  resolveEncodeOptions,
  writing,
} from "./write.js";

/** Any JSON value → HCE text in the compact style, which `decode` reads back as the same value. */
export function encode(value: unknown, options: EncodeOptions = {}): string {
  const settings = resolveEncodeOptions(options, "compact");
  return writing(settings, (printer) => {
    const admitted = admit(value, settings);
    const planner = new CompactPlanner(settings);
    const root = planner.block(admitted);
    checkGrouped(settings, planner.grouped || holdsNoRecords(admitted));
    return printer.rootText(root);
  });
}
