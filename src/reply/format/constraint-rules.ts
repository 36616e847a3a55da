// The replies that a shape allows, in the form that the instructions ask for.
import { STOCK_DIALECT } from "../../base/dialect.js";
import { stringifyJson } from "../../base/json.js";
import type { Value } from "../../base/values.js";
import { spellingFor } from "../../print/spelling.js";
import { allOf, anyOf, type ConstraintRules, maybe, type Pattern, times } from "./constraint-notation.js";
import { spellName, tableHeader } from "./instructions.js";
import { hasFields, type ObjectShape, tableRecords, type ValueShape } from "./shape.js";

const DIGIT: Pattern = { chars: "0-9" };
const NEVER_BARE = String.raw`\x00-\x1f",()<=\x5b\x5d${"`"}{}`;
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

const SCALARS: Record<string, (call: (name: string) => Pattern) => Pattern> = {
  integer: () => allOf(maybe("-"), safeDigits()),
  number: (call) => {
    const power = anyOf(
      allOf("-", times(DIGIT, 1, 3)),
      allOf(maybe("+"), anyOf(allOf({ chars: "12" }, { chars: "0-8" }, DIGIT), times(DIGIT, 1, 2))),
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
      anyOf({ chars: String.raw`"\x5cbfnrt` }, "/", allOf("u", times({ chars: "0-9a-fA-F" }, 4, 4))),
    );
    return allOf('"', times(anyOf({ chars: String.raw`^\x00-\x1f"\x5c` }, escape), 0), '"');
  },
  text: (call) =>
    anyOf(
      call("quoted"),
      allOf(
        { chars: `^${NEVER_BARE} '~.#` },
        maybe(allOf(times({ chars: `^${NEVER_BARE}` }, 0), { chars: `^${NEVER_BARE} ` })),
      ),
    ),
  json: (call) => {
    const list = (item: Pattern): Pattern => maybe(allOf(item, times(allOf(",", item), 0)));
    const member = allOf(call("quoted"), ":", call("json"));
    return anyOf(
      call("quoted"),
      call("number"),
      "true",
      "false",
      "null",
      allOf("[", list(call("json")), "]"),
      allOf("{", list(member), "}"),
    );
  },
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
  if (required < 0) return anyOf(...items.map(({ pattern }, first) => allOf(pattern, ...after(first))));
  return allOf(
    ...items.slice(0, required).map(({ pattern }) => maybe(allOf(pattern, separator))),
    items[required]!.pattern,
    ...after(required),
  );
}

const mayBeEmpty = ({ fields }: ObjectShape): boolean => fields.every((field) => field.optional);

export function constraintRules(root: ValueShape): ConstraintRules {
  const rules: ConstraintRules = new Map([["reply", ""]]);
  const recursions = new Map<ValueShape, Pattern>();

  function define(make: () => Pattern, name = `part${rules.size}`): Pattern {
    if (!rules.has(name)) rules.set(name, "").set(name, make());
    return { rule: name };
  }

  const call = (name: string): Pattern => define(() => SCALARS[name]!(call), name);

  function list(item: Pattern, least = 0, most = Infinity): Pattern {
    if (most === 0) return "";
    const named = define(() => item);
    const items = allOf(
      named,
      times(
        allOf(",", named),
        Math.max(Math.min(least, LARGEST_BOUND) - 1, 0),
        most > LARGEST_BOUND ? Infinity : most - 1,
      ),
    );
    return least === 0 ? maybe(items) : items;
  }

  function cells({ fields }: ObjectShape): Pattern {
    const items = [false, true].flatMap((optional) =>
      fields
        .filter((field) => field.optional === optional)
        .map(({ name, shape }) => ({
          optional,
          pattern: define(() =>
            allOf(optional ? `${spellName(name, "valueName")}=` : "", value(shape, true)),
          ),
        })),
    );
    return joined(items, ",");
  }

  function object(shape: ObjectShape, inTable: boolean): Pattern {
    const inside = (pattern: Pattern): Pattern => (mayBeEmpty(shape) ? maybe(pattern) : pattern);
    if (shape.fields.length === 0)
      return allOf("{", shape.rest ? list(allOf(call("quoted"), ":", value(shape.rest, false))) : "", "}");
    if (inTable) return allOf("(", inside(cells(shape)), ")");
    const members = shape.fields.map(({ name, shape: inner, optional }) => ({
      optional,
      pattern: define(() => allOf(`${spellName(name, "key")}:`, value(inner, false))),
    }));
    return allOf("{", inside(joined(members, ",")), "}");
  }

  function notNull(shape: ValueShape, inTable: boolean): Pattern {
    switch (shape.type) {
      case "boolean":
        return anyOf("true", "false");
      case "null":
        return "null";
      case "enum": {
        const isPlain = (one: Value): one is string =>
          typeof one === "string" &&
          /^[A-Za-z][\w -]*$/.test(one) &&
          spellingFor(STOCK_DIALECT, "compact").tupleCell.spell(one) === one;
        const spellings = [...shape.values.map((one) => stringifyJson(one)), ...shape.values.filter(isPlain)];
        return anyOf(...spellings.sort((left, right) => right.length - left.length));
      }
      case "array":
        return allOf("[", list(value(shape.item, inTable), shape.least, shape.most), "]");
      case "tuple":
        return allOf(
          "[",
          ...shape.items.flatMap((item, index) => [index > 0 ? "," : "", value(item, false)]),
          "]",
        );
      case "object":
        return object(shape, inTable);
      case "union":
        // Bare text could be taken for another option.
        return anyOf(
          ...shape.options.map((option) =>
            option.type === "string" ? call("quoted") : value(option, false),
          ),
        );
      case "recursion": {
        const target = shape.target();
        const name = `part${rules.size}`;
        if (!recursions.has(target))
          define(() => (recursions.set(target, { rule: name }), value(target, false)), name);
        return recursions.get(target)!;
      }
      default:
        return call(shape.type === "string" ? "text" : shape.type === "any" ? "json" : shape.type);
    }
  }

  function value(shape: ValueShape, inTable: boolean): Pattern {
    return shape.nullable ? anyOf(notNull(shape, inTable), "null") : notNull(shape, inTable);
  }

  function table(shape: ValueShape, margin: string): Pattern | undefined {
    const records = tableRecords(shape);
    if (records === undefined || shape.type !== "array") return undefined;
    const row = define(() =>
      allOf(
        `\n${margin} `,
        anyOf(cells(records), ...(mayBeEmpty(records) ? ["~"] : []), ...(records.nullable ? ["=null"] : [])),
      ),
    );
    return allOf(
      tableHeader(records),
      times(row, Math.min(shape.least, LARGEST_BOUND), shape.most > LARGEST_BOUND ? Infinity : shape.most),
    );
  }

  function entries(shape: ObjectShape, margin: string): Pattern {
    const lines = shape.fields.map(({ name, shape: inner, optional }) => {
      const nested =
        hasFields(inner) &&
        !inner.nullable &&
        anyOf(allOf(`:\n${margin} `, entries(inner, `${margin} `)), ...(mayBeEmpty(inner) ? [": {}"] : []));
      const block = table(inner, margin);
      const rest = block
        ? anyOf(block, ...(inner.nullable ? [": null"] : []))
        : nested || allOf(": ", value(inner, false));
      return { optional, pattern: define(() => allOf(spellName(name, "entryKey"), rest)) };
    });
    return joined(lines, `\n${margin}`);
  }

  const body = define(() => {
    const block =
      table(root, "") ??
      (hasFields(root) ? anyOf(entries(root, ""), ...(mayBeEmpty(root) ? ["{}"] : [])) : undefined);
    if (block !== undefined) return root.nullable ? anyOf(block, "null") : block;
    // Alone, bare text is not a document.
    if (root.type !== "string" && root.type !== "enum") return value(root, false);
    return anyOf(
      ...(root.type === "enum" ? root.values.map((one) => stringifyJson(one)) : [call("quoted")]),
      ...(root.nullable ? ["null"] : []),
    );
  }, "body");
  return rules.set("reply", allOf(anyOf(allOf("```\n", body, "\n```"), body), maybe("\n")));
}
