// The replies that a shape allows, in the form that the instructions ask for.
import { NEVER_BARE, NEVER_FIRST, NEVER_WHOLE, spellJson, spellMember, spellName } from "./bare-text.js";
import { allOf, anyOf, type ConstraintRules, maybe, type Pattern, times } from "./constraint-notation.js";
import { tableHeader } from "./instructions.js";
import {
  type ArrayShape,
  hasFields,
  inRowOrder,
  listsObjects,
  type ObjectShape,
  type ShapeField,
  tableRecords,
  type ValueShape,
} from "./shape.js";

const DIGIT: Pattern = { chars: "0-9" };
/** A bound above this would make a grammar too large for the engines. */
const LARGEST_BOUND = 100;

/** The whole numbers that a double holds exactly. */
function safeDigits(): Pattern {
  const most = `${Number.MAX_SAFE_INTEGER}`;
  const sixteen = [...most].flatMap((digit, place) => {
    const least = place === 0 ? 1 : 0;
    const rest = times(DIGIT, 15 - place, 15 - place);
    return Number(digit) > least
      ? [allOf(most.slice(0, place), { chars: `${least}-${Number(digit) - 1}` }, rest)]
      : [];
  });
  return anyOf(most, ...sixteen, allOf({ chars: "1-9" }, times(DIGIT, 0, 14)), "0");
}

/** The rest of a bare text that starts with `prefix`. `tail` is the rest of one that can no longer start wrongly. */
function bareAfter(prefix: string, stops: string, tail: Pattern): Pattern {
  const doubtful = [...NEVER_FIRST, NEVER_WHOLE].filter((text) => text.startsWith(prefix) && text !== prefix);
  const next = [...new Set(doubtful.map((text) => text[prefix.length]!))];
  return anyOf(
    allOf({ except: `${stops} ${next.join("")}` }, maybe(tail)),
    ...(prefix === "" || next.includes(" ") ? [] : [allOf(" ", tail)]),
    ...next
      .filter((one) => !NEVER_FIRST.includes(prefix + one))
      .map((one) => allOf(one, bareAfter(prefix + one, stops, tail))),
    ...(prefix === "" || prefix === NEVER_WHOLE ? [] : [""]),
  );
}

const tailWithout = (stops: string): Pattern => allOf(times({ except: stops }, 0), { except: `${stops} ` });

const SCALARS: Record<string, (call: (name: string) => Pattern) => Pattern> = {
  integer: () => allOf(maybe("-"), safeDigits()),
  number: (call) => {
    const power = anyOf(
      allOf("-", times(DIGIT, 1, 3)),
      allOf(
        maybe("+"),
        anyOf(allOf("1", DIGIT, DIGIT), allOf("2", { chars: "0-8" }, DIGIT), times(DIGIT, 1, 2)),
      ),
    );
    return allOf(
      call("integer"),
      maybe(allOf(".", times(DIGIT, 1, 24))),
      maybe(allOf({ chars: "eE" }, power)),
    );
  },
  quoted: () => {
    const escape = allOf(
      "\\",
      anyOf('"', "\\", "/", { chars: "bfnrt" }, allOf("u", times({ chars: "0-9a-fA-F" }, 4, 4))),
    );
    return allOf('"', times(anyOf({ except: '"\\' }, escape), 0), '"');
  },
  texttail: () => tailWithout(NEVER_BARE),
  text: (call) => anyOf(call("quoted"), bareAfter("", NEVER_BARE, call("texttail"))),
  keytail: () => tailWithout(`${NEVER_BARE}:`),
  key: (call) => anyOf(call("quoted"), bareAfter("", `${NEVER_BARE}:`, call("keytail"))),
};

interface Listed {
  pattern: Pattern;
  optional: boolean;
}

/** At least one of the items, in order, with a separator between them. */
function joined(items: Listed[], separator: string): Pattern {
  const after = (first: number): Pattern[] =>
    items
      .slice(first + 1)
      .map(({ pattern, optional }) =>
        optional ? maybe(allOf(separator, pattern)) : allOf(separator, pattern),
      );
  const required = items.findIndex(({ optional }) => !optional);
  if (required < 0) {
    if (items.length === 1) return items[0]!.pattern;
    // The first to be given is in one half or the other. A choice for each item would grow with the square of their count.
    const half = items.length >> 1;
    return anyOf(
      allOf(joined(items.slice(0, half), separator), ...after(half - 1)),
      joined(items.slice(half), separator),
    );
  }
  return allOf(
    ...items.slice(0, required).map(({ pattern }) => maybe(allOf(pattern, separator))),
    items[required]!.pattern,
    ...after(required),
  );
}

const mayBeEmpty = ({ fields }: ObjectShape): boolean => fields.every((field) => field.optional);

/** The instructions show an optional key as `name?`, and a model may write it either way. */
const keyOf = ({ name, optional }: ShapeField): Pattern => allOf(spellName(name), optional ? maybe("?") : "");

/** Each mark is a literal of its own. A greedy lexer never steps back, so `": null"` would shut out `: nuts`. */
export function constraintRules(root: ValueShape): ConstraintRules {
  const patterns = new Map<string, Pattern>([["reply", ""]]);
  const tokens = new Set<string>();
  const recursions = new Map<unknown, Pattern>();

  function define(make: () => Pattern, name = `part${patterns.size}`): Pattern {
    if (!patterns.has(name)) patterns.set(name, "").set(name, make());
    return { rule: name };
  }

  const call = (name: string): Pattern => (tokens.add(name), define(() => SCALARS[name]!(call), name));
  const once = (pattern: Pattern): Pattern =>
    typeof pattern === "string" || "rule" in pattern ? pattern : define(() => pattern);
  const mostOf = (most: number): number => (most > LARGEST_BOUND ? Infinity : most);

  function list(
    item: Pattern,
    { least, most } = { least: 0, most: Infinity },
    separator: Pattern = ",",
  ): Pattern {
    if (most === 0) return "";
    const named = once(item);
    const items = allOf(
      named,
      times(allOf(separator, named), Math.max(Math.min(least, LARGEST_BOUND) - 1, 0), mostOf(most) - 1),
    );
    return least === 0 ? maybe(items) : items;
  }

  function json(): Pattern {
    const comma = allOf(",", maybe(" "));
    const member = (): Pattern => allOf(call("quoted"), ":", maybe(" "), json());
    const inside = (item: Pattern): Pattern => list(item, undefined, comma);
    return define(
      () =>
        anyOf(
          call("quoted"),
          call("number"),
          "true",
          "false",
          "null",
          allOf("[", inside(json()), "]"),
          allOf("{", inside(member()), "}"),
        ),
      "json",
    );
  }

  function cells(records: ObjectShape): Pattern {
    const cell = ({ name, shape, optional }: ShapeField): Pattern =>
      optional ? allOf(spellName(name), "=", value(shape, true)) : value(shape, true);
    return joined(
      inRowOrder(records).map((field) => ({ optional: field.optional, pattern: once(cell(field)) })),
      ",",
    );
  }

  function object(shape: ObjectShape, inTable: boolean): Pattern {
    const inside = (pattern: Pattern): Pattern => (mayBeEmpty(shape) ? maybe(pattern) : pattern);
    if (shape.fields.length === 0)
      return allOf("{", shape.rest ? list(allOf(call("key"), ":", value(shape.rest, false))) : "", "}");
    if (inTable) return allOf("(", inside(cells(shape)), ")");
    const members = shape.fields.map((field) => ({
      optional: field.optional,
      pattern: once(allOf(keyOf(field), ":", value(field.shape, false))),
    }));
    return allOf("{", inside(joined(members, ",")), "}");
  }

  function notNull(shape: ValueShape, inTable: boolean): Pattern {
    switch (shape.type) {
      case "boolean":
        return anyOf("true", "false");
      case "null":
      case "never":
        return "null";
      case "enum":
        return anyOf(...shape.values.flatMap((one) => [spellMember(one), spellJson(one)]));
      case "array":
        return allOf("[", list(value(shape.item, inTable), shape), "]");
      case "tuple": {
        const listed = shape.items.flatMap((item, index) => [index > 0 ? "," : "", value(item, false)]);
        const more = shape.rest && value(shape.rest, false);
        return allOf(
          "[",
          ...listed,
          !more ? "" : listed.length > 0 ? times(allOf(",", once(more)), 0) : list(more),
          "]",
        );
      }
      case "object":
        return object(shape, inTable);
      case "union":
        return anyOf(...shape.options.map((option) => value(option, false)));
      case "recursion": {
        const target = shape.target();
        const name = `part${patterns.size}`;
        if (!recursions.has(target))
          define(() => (recursions.set(target, { rule: name }), value(target, false)), name);
        return recursions.get(target)!;
      }
      case "any":
        return json();
      default:
        return call(shape.type === "string" ? "text" : shape.type);
    }
  }

  function value(shape: ValueShape, inTable: boolean): Pattern {
    return shape.nullable ? anyOf(notNull(shape, inTable), "null") : notNull(shape, inTable);
  }

  function table(records: ObjectShape, { least, most }: ArrayShape, margin: string): Pattern {
    const row = anyOf(
      cells(records),
      ...(mayBeEmpty(records) ? ["~"] : []),
      ...(records.nullable ? ["=null"] : []),
    );
    return allOf(
      tableHeader(records),
      times(once(allOf(`\n${margin} `, row)), Math.min(least, LARGEST_BOUND), mostOf(most)),
    );
  }

  /** As `blockOf` in the instructions. `colon` is empty for the whole reply. */
  function block(shape: ValueShape, margin: string, colon: Pattern): Pattern {
    const records = tableRecords(shape);
    const orNull = shape.nullable ? [allOf(colon, "null")] : [];
    if (records) return anyOf(table(records, shape as ArrayShape, margin), ...orNull);
    if (listsObjects(shape) && shape.most > 0) {
      const lines = list(allOf(`\n${margin} `, value(shape.item, false)), shape);
      return anyOf(allOf(colon, "[", lines, maybe(`\n${margin}`), "]"), ...orNull);
    }
    if (!hasFields(shape) || (colon && shape.nullable)) return allOf(colon, value(shape, false));
    const inner = colon ? `${margin} ` : "";
    const lines = shape.fields.map((field) => {
      const line = allOf(keyOf(field), block(field.shape, inner, allOf(":", " ")));
      // What may go on to another line is no rule of its own, which llguidance could make a token that never ends.
      return {
        optional: field.optional,
        pattern: hasFields(field.shape) || tableRecords(field.shape) ? line : once(line),
      };
    });
    const entries = allOf(colon && allOf(":", `\n${inner}`), joined(lines, `\n${inner}`));
    return anyOf(entries, ...(mayBeEmpty(shape) ? [allOf(colon, "{", "}")] : []), ...orNull);
  }

  const body = once(block(root, "", ""));
  patterns.set("reply", allOf(anyOf(allOf("```\n", body, "\n```"), body), maybe("\n")));
  return { patterns, tokens };
}
