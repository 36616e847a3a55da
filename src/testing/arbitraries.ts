import * as fc from "fast-check";
import {
  type Dialect,
  type DialectOptions,
  resolveDialect,
  STOCK_DIALECT,
} from "../format/dialect/dialect.js";
import { type ErrorCode, HCEError } from "../base/errors.js";
import type { GeneratedParser } from "../format/dialect/generated-parser.js";
import { choiceOption, givenOptions } from "../base/options.js";
import type { Value } from "../base/values.js";
import { isClassicValue, randomClassicValue } from "./classic-values.js";
import { conformanceFor, isBeyondJson } from "./conformance.js";
import { Dice } from "./dice.js";
import type { InvalidDocument, ValidDocument } from "./documents.js";
import { type Profile, RandomSpeller, type Saboteur } from "./random-speller.js";
import { randomValue } from "./random-values.js";
import { smallerValues } from "./shrink.js";
import { spellDocument } from "./spell-document.js";

export interface ArbitraryOptions {
  /** `"full"`, the default, is all of HCE 1. `"classic"` keeps to the published forms, and `"hce2"` adds `of` tables. */
  profile?: Profile;
  /** Adds what plain JSON tools lose: bigints, `-0` and lone surrogates. Default `false`. */
  beyondJson?: boolean;
  /** The dialect that documents are written in. */
  dialect?: DialectOptions;
  /** A parser from an edited grammar: documents are spelled as it reads them, and it reads an encoder's text. */
  parser?: GeneratedParser;
}

export function profileOf({ profile }: ArbitraryOptions): Profile {
  return choiceOption("profile", profile, ["full", "classic", "hce2"]);
}

/** Shrinks by a value's structure, which composed arbitraries cannot do across a table's rows. */
class ValueArbitrary extends fc.Arbitrary<Value> {
  constructor(
    private readonly make: (dice: Dice) => Value,
    private readonly allows: (value: Value) => boolean,
  ) {
    super();
  }

  generate(random: fc.Random): fc.Value<Value> {
    return new fc.Value(this.make(new Dice((sides) => random.nextInt(0, sides - 1))), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Value {
    return value !== undefined && this.allows(value as Value);
  }

  shrink(value: Value): fc.Stream<fc.Value<Value>> {
    return fc
      .stream(smallerValues(value))
      .filter(this.allows)
      .map((smaller) => new fc.Value(smaller, undefined));
  }
}

/** JSON values, mostly families of similar records, with strings made of the format's own punctuation. */
export function valueArbitrary(given?: ArbitraryOptions): fc.Arbitrary<Value> {
  const options = givenOptions(given);
  if (profileOf(options) === "classic") return new ValueArbitrary(randomClassicValue, isClassicValue);
  return new ValueArbitrary(
    (dice) => randomValue(dice, options.beyondJson ?? false),
    () => true,
  );
}

const rollsArbitrary = fc.array(fc.nat(0xffff), { maxLength: 40, size: "max" });

export function dialectOf({ dialect, parser }: ArbitraryOptions): Dialect {
  return resolveDialect({ ...dialect, parser: parser ?? dialect?.parser });
}

/** Now and then, by `weight` against 10, a conformance case takes the place of a generated one. */
function mixed<Case>(generated: fc.Arbitrary<Case>, fixed: Case[], weight: number): fc.Arbitrary<Case> {
  return fixed.length === 0
    ? generated
    : fc.oneof(
        { arbitrary: generated, weight: 10 },
        { arbitrary: fc.noBias(fc.constantFrom(...fixed)), weight },
      );
}

const suites = new WeakMap<Dialect, Partial<Record<Profile, (ValidDocument | InvalidDocument)[]>>>();

export function suiteOf(options: ArbitraryOptions): (ValidDocument | InvalidDocument)[] {
  const [dialect, profile] = [dialectOf(options), profileOf(options)];
  if (!suites.has(dialect)) suites.set(dialect, {});
  return (suites.get(dialect)![profile] ??= conformanceFor(profile, dialect));
}

/** In another dialect, finding the cases that fit would outweigh a short run. */
const stockSuite = (options: ArbitraryOptions): (ValidDocument | InvalidDocument)[] =>
  dialectOf(options) === STOCK_DIALECT ? suiteOf(options) : [];

function spellingOf(options: ArbitraryOptions): (value: Value, rolls: number[], spoils: Saboteur) => string {
  const dialect = dialectOf(options);
  const profile = profileOf(options);
  return (value, rolls, spoils) =>
    spellDocument(new RandomSpeller(Dice.from(rolls), dialect, profile, spoils), value);
}

/** Texts with their values, in every spelling that the grammar allows. */
export function documentArbitrary(given?: ArbitraryOptions): fc.Arbitrary<ValidDocument> {
  const options = givenOptions(given);
  const spell = spellingOf(options);
  const generated = fc
    .tuple(valueArbitrary(options), rollsArbitrary)
    .map(([value, rolls]) => ({ text: spell(value, rolls, () => false), value }));
  const fixed = stockSuite(options).filter(
    (one): one is ValidDocument => "value" in one && (options.beyondJson || !isBeyondJson(one.value)),
  );
  return mixed(generated, fixed, 1);
}

/** The errors that the published decoder documents. */
const CLASSIC_CODES: ErrorCode[] = ["MISSING_ROOT", "GROUP_HEADER", "FIELD_COUNT"];

/** Valid documents with exactly one fault put in. */
export function invalidDocumentArbitrary(given?: ArbitraryOptions): fc.Arbitrary<InvalidDocument> {
  const options = givenOptions(given);
  const spell = spellingOf(options);
  const classic = profileOf(options) === "classic";
  const generated = fc
    .tuple(valueArbitrary(options), rollsArbitrary, fc.noBias(fc.nat(9999)), fc.nat(99))
    .map(([value, rolls, kind, place]) => {
      // A first pass finds where faults could go, so that rare kinds are picked as often as common ones.
      const places = new Map<string, { code: ErrorCode; count: number }>();
      spell(value, rolls, (code, fault) => {
        if (!classic || CLASSIC_CODES.includes(code))
          places.set(fault, { code, count: (places.get(fault)?.count ?? 0) + 1 });
        return false;
      });
      // Every document has room for prose before it, which would otherwise crowd out the rest.
      const kinds = [...places].filter(
        ([, { code }]) => code !== "MISSING_ROOT" || places.size === 1 || kind < 2000,
      );
      const [fault, { code, count }] = kinds[kind % kinds.length]!;
      let toPass = place % count;
      return { text: spell(value, rolls, (_, offered) => offered === fault && toPass-- === 0), code, fault };
    });
  return mixed(
    generated,
    stockSuite(options).filter((one) => "fault" in one),
    10,
  );
}

function isAllowed(dialect: DialectOptions): boolean {
  try {
    return Boolean(resolveDialect(dialect));
  } catch (error) {
    if (error instanceof HCEError) return false;
    throw error;
  }
}

/** Sets of dialect options that the format allows, delimiters of several characters among them. */
export function dialectArbitrary(): fc.Arbitrary<DialectOptions> {
  const delimiters = [
    ",",
    "|",
    ";",
    "\t",
    ":",
    "^",
    "/",
    "§",
    "::",
    "||",
    "<>",
    ",,",
    ", ",
    " | ",
    "<SEP>",
    "🐢",
  ];
  const options = {
    fieldDelimiter: fc.constantFrom(...delimiters),
    recordDelimiter: fc.constantFrom("\n", "\n", "\r\n", ...delimiters),
    nestedDelimiter: fc.constantFrom(...delimiters),
    missingValue: fc.constantFrom("", " ", "-", "N/A", "_", ".", "(none)", "a"),
    typeField: fc.constantFrom("type", "kind", "name", "__proto__"),
    indent: fc.integer({ min: 1, max: 4 }),
  };
  return fc.record(options, { requiredKeys: [], noNullPrototype: true }).filter(isAllowed);
}
