import { countOption, flagOption, givenOptions, refuseOption, textOption } from "../../base/options.js";
import { ClassicPlanner, type ClassicSettings } from "../plan/classic/planner.js";
import { Printer } from "../print/printer.js";
import { type EncodeOptions, type EncodeSettings, resolveEncodeOptions } from "./encode-options.js";
import { valueToText, writePlanned } from "./value-to-text.js";

export interface ClassicOptions extends EncodeOptions {
  /** Nested values go in dotted sections; `false` writes them inline. Default `true`. */
  flattenNested?: boolean;
  /** Records that all have a string type go in type groups; `false` makes it a column. Default `true`. */
  preferTypeGrouping?: boolean;
  /** Picks a `by` field where that shortens the text and keeps the order. Default `true`. */
  autoDetectGrouping?: boolean;
  /** The fewest records in each group of a `by` field that is picked that way. Default 5. */
  minGroupSizeForSecondaryGrouping?: number;
  /** The share of filled cells at which records keep one header however their keys differ. Default 0.9. */
  schemaUniformityThreshold?: number;
}

function shareOption(name: string, value: unknown, fallback: number): number {
  if (value === undefined) return fallback;
  return typeof value === "number" && value >= 0 && value <= 1
    ? value
    : refuseOption(name, "a number from 0 to 1", value);
}

export function resolveClassicOptions(options: ClassicOptions): EncodeSettings & ClassicSettings {
  const settings = resolveEncodeOptions(options, "classic");
  const { minGroupSizeForSecondaryGrouping: least, schemaUniformityThreshold: threshold } = options;
  return {
    ...settings,
    typeField: settings.dialect.typeField,
    flattenNested: flagOption("flattenNested", options.flattenNested, true),
    preferTypeGrouping: flagOption("preferTypeGrouping", options.preferTypeGrouping, true),
    autoDetectGrouping: flagOption("autoDetectGrouping", options.autoDetectGrouping, true),
    minGroupSizeForSecondaryGrouping: countOption("minGroupSizeForSecondaryGrouping", least, 5),
    schemaUniformityThreshold: shareOption("schemaUniformityThreshold", threshold, 0.9),
  };
}

/** With no `rootKey`, an array is written with no key, so that any value reads back as itself. */
export function writeClassic(
  data: unknown,
  settings: EncodeSettings & ClassicSettings,
  rootKey?: string,
): string {
  return valueToText(data, settings, (value) => {
    const planner = new ClassicPlanner(settings, (block) => new Printer(settings).rootText(block).length);
    const root = planner.block(Array.isArray(value) && rootKey !== undefined ? { [rootKey]: value } : value);
    return writePlanned(value, settings, { root, grouped: planner.grouped });
  });
}

/** The published encoder's interface. It writes the classic style. */
export class HCEEncoder {
  private readonly settings: EncodeSettings & ClassicSettings;

  constructor(options: ClassicOptions = {}) {
    this.settings = resolveClassicOptions(givenOptions(options));
  }

  /** An array is written under `rootKey`. An object, such as `{ users: [...] }`, keeps its own keys. */
  encode(data: unknown, rootKey?: string): string {
    return writeClassic(data, this.settings, textOption("rootKey", rootKey, "data"));
  }
}
