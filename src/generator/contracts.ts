// What the stock rules expect of the rules that they call. Parsers from edited grammars embed a copy.
import { fault } from "../base/errors.js";

interface Contract {
  wanted: string;
  holds(value: unknown): boolean;
}

const kindOf = (value: unknown): unknown => (value as { kind?: unknown } | null | undefined)?.kind;
const isNode = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value) && "offset" in value;
const isValue = (value: unknown): boolean =>
  value === null ||
  ["string", "number", "boolean", "bigint"].includes(typeof value) ||
  ["number", "array", "object", "list", "tuple"].includes(kindOf(value) as string);

const CONTRACTS: [rules: RegExp, contract: Contract][] = [
  [
    /^(Integer|Count|KeyedCount)$/,
    { wanted: "a number", holds: (value) => typeof value === "number" || value === null },
  ],
  [
    /^(Name|TypeName|RowKey|Quoted|ValueName|(Name|OfName|Type|Key)Text)$/,
    { wanted: "a string", holds: (value) => typeof value === "string" },
  ],
  [
    /^(Scalar|ScalarOrList|Literal|(Decimal)?Number|Bracketed|Inline(Value|Array|Object)|ListItem|(Of|Tuple)Value|(Cell|Line|Inline|Of|Tuple|Label)Text)$/,
    { wanted: "a string, number, boolean or null, or a value from build", holds: isValue },
  ],
  [
    /^((Slot|Of|Tuple)?Cell|Label)$/,
    { wanted: "a value, or undefined for none", holds: (value) => value === undefined || isValue(value) },
  ],
  [
    /^((Keyed|Of)?Rows|(Keyed)?Slots|(Of)?Fields|RunFields|(Run)?Sections|ListTail)$/,
    { wanted: "an array", holds: Array.isArray },
  ],
  [
    /^(Keyed)?(Of|Section)?Body$/,
    {
      wanted: "what build.body or build.runs gives",
      holds: (value) => Array.isArray((value as { rows?: unknown } | null)?.rows),
    },
  ],
  [/^Document$/, { wanted: "what build.document gives", holds: (value) => kindOf(value) === "document" }],
  [
    /^(Root|WholeValue|Entries|Entry|EntryValue|Collection|(Keyed|Of)?Table|(Keyed)?(Of)?Row|Groups?|Total|Given|Tuple|Member|(Of)?Field|FieldName|(Object|Array|Keyed|List)?Section)$/,
    { wanted: "a node from build", holds: isNode },
  ],
];

export function contractOf(rule: string): Contract | undefined {
  return CONTRACTS.find(([rules]) => rules.test(rule))?.[1];
}

export function breach(rule: string, value: unknown): string {
  const found = Array.isArray(value)
    ? "an array"
    : value === undefined || value === null
      ? `${value}`
      : typeof value === "object"
        ? "an object of another shape"
        : `a ${typeof value}`;
  return `must return ${contractOf(rule)!.wanted}, and returns ${found}`;
}

const known = new Map<string, Contract>();

/** Passes on what an edited rule returned, if it is of the right shape. */
export function returned(value: unknown, rule: string, line: number, offset: number): unknown {
  if (!known.has(rule)) known.set(rule, contractOf(rule)!);
  if (known.get(rule)!.holds(value)) return value;
  throw fault(
    "OPTION",
    `the rule ${rule}, at line ${line} of the parser's grammar, ${breach(rule, value)}`,
    offset,
  );
}
