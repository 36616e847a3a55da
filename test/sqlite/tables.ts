// Random tables and questions, each as a request for `read_result` and as SQL.
import fc from "fast-check";

const WORDS = ["open", "Open", "held", "Tom and Jerry", "O'Neil", "zinc", "émail", "a b", "re-open"];
const DAYS = ["2024-01-30", "2024-01-31", "2024-02-01", "2024-02-29"];
const CLOCKS = ["00:00:00", "09:30:00.250", "23:59:59"];
const ZONES = ["Z", "+05:30", "-08:00", ""];

const sqlText = (text) => `'${text.replaceAll("'", "''")}'`;
const word = fc.constantFrom(...WORDS);
const whole = fc.oneof(fc.integer({ min: -3, max: 12 }), fc.constantFrom(85, 1499));
const cents = fc.oneof(fc.constantFrom(10, 20, 30, 10_000, 950), fc.integer({ min: -500, max: 200_000 }));
const time = fc
  .tuple(...[DAYS, CLOCKS, ZONES].map((texts) => fc.constantFrom(...texts)))
  .map(([day, clock, zone]) => `${day}T${clock}${zone}`);
const item = fc.record({ sku: fc.constantFrom("A", "B", "C"), qty: fc.integer({ min: 1, max: 4 }) });

/** `big` and `price` are numbers written as text, as database drivers send them. */
const CELLS = {
  n: whole,
  big: whole.map((number) => `${9_007_199_254_740_992n + BigInt(number)}`),
  price: cents.map((number) => (number / 100).toFixed(2)),
  rate: cents.map((number) => number / 100),
  state: word,
  at: time,
  ok: fc.boolean(),
  user: fc.record({ name: word }),
};
const orNull = Object.entries(CELLS).map(([name, cell]) => [name, fc.option(cell, { freq: 6 })]);

/** The first record has every field, since a field that none has is a mistake. */
export const tables = fc
  .tuple(
    fc.record({ ...CELLS, items: fc.array(item, { minLength: 1, maxLength: 3 }) }),
    fc.array(
      fc.record(
        { ...Object.fromEntries(orNull), items: fc.array(item, { maxLength: 3 }) },
        { requiredKeys: ["items"] },
      ),
      { minLength: 5, maxLength: 25, size: "max" },
    ),
  )
  .map(([first, rest]) => [first, ...rest].map((record, id) => ({ id, ...record })));

/** SQLite reads the same JSON. Prices are also held in cents, so that its sums are exact too. */
export const schemaOf = (records) => `
  create table t as select value->>'id' id, value->>'n' n, cast(value->>'big' as integer) big,
    cast(value->>'price' as real) price, value->>'rate' rate, value->>'state' state, value->>'at' at,
    value->>'ok' ok, value->>'$.user.name' "user.name", value->'items' items
    from json_each(${sqlText(JSON.stringify(records))});
  create table item as select t.id id, value->>'sku' sku, value->>'qty' qty from t, json_each(t.items);`;

const same = (text) => ({ ours: text, sql: text });
const wordOperand = fc
  .tuple(
    word,
    fc.constantFrom(sqlText, JSON.stringify, (text) => text),
  )
  .map(([text, spell]) => ({ ours: spell(text), sql: sqlText(text) }));
const OPERANDS = {
  n: whole.map(String).map(same),
  big: CELLS.big.map(same),
  price: cents.map((number) => same(`${number / 100}`)),
  rate: cents.map((number) => same((number / 100).toFixed(2))),
  state: wordOperand,
  "user.name": wordOperand,
};
const SIGNS = {
  "=": "=",
  "==": "=",
  "!=": "!=",
  "<>": "!=",
  "!==": "!=",
  "<": "<",
  "<=": "<=",
  ">": ">",
  ">=": ">=",
};
const sign = fc.constantFrom(...Object.keys(SIGNS));
const column = (name) => (name === "at" ? "julianday(at)" : `"${name}"`);

// We differ on purpose: a test of no value is false, never unknown, so its denial is true.
const known = (sql) => `coalesce(${sql}, 0)`;
const compared = (left, mark, right) =>
  SIGNS[mark] === "!=" ? `not ${known(`${left} = ${right}`)}` : known(`${left} ${SIGNS[mark]} ${right}`);

const testsOf = ([name, operand]) => [
  fc
    .tuple(sign, operand, fc.constantFrom("", " "))
    .filter(([mark, { ours }]) => !(/^[<>]=?$/.test(mark) && ours === "Tom and Jerry"))
    .map(([mark, { ours, sql }, gap]) => ({
      ours: [name, mark, ours].join(gap),
      sql: compared(column(name), mark, sql),
    })),
  fc
    .tuple(fc.array(operand, { minLength: 1, maxLength: 3 }), fc.constantFrom("", "not "))
    .map(([all, not]) => ({
      ours: `${name} ${not}in (${all.map(({ ours }) => ours).join(", ")})`,
      sql: `${not}${known(`${column(name)} in (${all.map(({ sql }) => sql)})`)}`,
    })),
];

const test = fc.oneof(
  ...Object.entries(OPERANDS).flatMap(testsOf),
  fc.tuple(fc.constantFrom("n", "price"), whole, whole).map(([name, low, high]) => ({
    ours: `${name} BETWEEN ${low} AND ${high}`,
    sql: known(`${name} between ${low} and ${high}`),
  })),
  fc
    .tuple(sign, fc.constantFrom(...DAYS))
    .map(([mark, day]) => ({ ours: `at${mark}${day}`, sql: compared("date(at)", mark, sqlText(day)) })),
  fc.tuple(sign, time).map(([mark, at]) => ({
    ours: `at${mark}${at}`,
    sql: compared(column("at"), mark, `julianday('${at}')`),
  })),
  fc
    .tuple(
      fc.constantFrom("n", "state", "user.name", "at"),
      fc.constantFrom("=null", "!=null", " IS NULL", " is not null"),
    )
    .map(([name, words]) => ({
      ours: name + words,
      sql: `${column(name)} is ${/!|not/.test(words) ? "not " : ""}null`,
    })),
  fc
    .constantFrom("true", "false", "1")
    .map((truth) => ({ ours: `ok=${truth}`, sql: known(`ok = ${truth}`) })),
  fc
    .constantFrom("OPEN", "and", "'")
    .map((part) => ({ ours: `state~"${part}"`, sql: known(`state like ${sqlText(`%${part}%`)}`) })),
  fc
    .constantFrom("o%", "%EN", "%e%", "held")
    .map((like) => ({ ours: `state like '${like}'`, sql: known(`state like '${like}'`) })),
);

// Brackets are not always written, so the two must also agree on what binds first.
const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 3 },
    test,
    fc
      .tuple(tie("condition"), fc.constantFrom("and", "or", "AND", "OR"), tie("condition"))
      .map(([left, joint, right]) => ({
        ours: `${left.ours} ${joint} ${right.ours}`,
        sql: `${left.sql} ${joint} ${right.sql}`,
      })),
    fc
      .tuple(fc.constantFrom("", "not "), tie("condition"))
      .map(([not, { ours, sql }]) => ({ ours: `${not}(${ours})`, sql: `${not}(${sql})` })),
  ),
}));

const sameItem = fc.tuple(item, sign).map(([{ sku, qty }, mark]) => ({
  ours: `items.sku=${sku} and items.qty${mark}${qty}`,
  sql: `exists (select 1 from item where item.id = t.id and sku = '${sku}' and qty ${SIGNS[mark]} ${qty})`,
}));

const filter = fc
  .tuple(fc.array(condition, { maxLength: 2 }), fc.array(sameItem, { maxLength: 1 }))
  .map((lists) => lists.flat())
  .map((all) => ({
    where: all.map(({ ours }) => ours),
    sql: ["1", ...all.map(({ sql }) => `(${sql})`)].join(" and "),
  }));

const sortKey = fc
  .tuple(fc.constantFrom(...Object.keys(OPERANDS), "at", "ok"), fc.constantFrom("_", "-_", "_ desc", "_ ASC"))
  .map(([name, form]) => ({
    ours: form.replace("_", name),
    sql: `${column(name)} ${/-|desc/.test(form) ? "desc" : ""} nulls last`,
  }));

const records = fc
  .tuple(filter, fc.array(sortKey, { maxLength: 3 }), fc.option(fc.integer({ min: 1, max: 8 })))
  .map(([{ where, sql }, keys, limit]) => ({
    request: { fields: ["id"], where, sort: keys.map(({ ours }) => ours).join(", "), limit },
    sql: `select json_array(id) from t where ${sql} order by ${[...keys.map((key) => key.sql), "id"]} limit ${limit ?? -1}`,
  }));

const exactSum = (name) => `sum(cast(round(${name} * 100) as integer)) / 100.0`;
const COMPUTED = {
  count: "count(*)",
  "count(state)": "count(state)",
  "sum(n)": "sum(n)",
  "sum(price)": exactSum("price"),
  "sum(rate)": exactSum("rate"),
  "sum(big)": "sum(big)",
  "avg(n)": "avg(n)",
  "min(price)": "min(price)",
  "max(big)": "max(big)",
  "max(state)": "max(state)",
  "min(user.name)": 'min("user.name")',
  "distinct(state)": "count(distinct state)",
};

// Groups come with the greatest of the first computed value first, and then in the order in which they were met.
const groups = fc
  .tuple(
    filter,
    fc.subarray(["state", "n", "ok", "user.name", "day(at)"], { maxLength: 2 }),
    fc.shuffledSubarray(Object.keys(COMPUTED), { minLength: 1, maxLength: 4 }),
  )
  .map(([{ where, sql }, group, compute]) => {
    const keys = group.map((name) => (name === "day(at)" ? "date(at)" : column(name)));
    const computed = compute.map((name) => COMPUTED[name]);
    const grouping =
      keys.length > 0 ? `group by ${keys} order by ${computed[0]} desc nulls last, min(id)` : "";
    return {
      request: { where, group, compute },
      sql: `select json_array(${[...keys, ...computed]}) from t where ${sql} ${grouping}`,
    };
  });

const itemGroups = fc.integer({ min: 1, max: 4 }).map((least) => ({
  request: {
    where: [`items.qty>=${least}`],
    group: ["items.sku"],
    compute: ["sum(items.qty)", "count"],
    sort: "items.sku",
  },
  sql: `select json_array(sku, sum(qty), count(*)) from item where qty >= ${least} group by sku order by sku`,
}));

export const questions = fc.oneof(
  { arbitrary: records, weight: 5 },
  { arbitrary: groups, weight: 4 },
  itemGroups,
);
