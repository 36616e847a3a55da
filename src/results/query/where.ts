// The verb `where`: the rows for which a condition holds.
import { startsWith, type Value } from "../../base/values.js";
import { Column } from "./column.js";
import { type Condition, type Test, testsIn } from "./conditions.js";
import { byItem, columnOf, type Fields, type Steps, withValueAt } from "./fields.js";
import { Mistake } from "./mistake.js";
import { compareKeys, keyAs, kindOf } from "./order.js";
import { noTest, type Readings } from "./parse-where.js";
import { containing } from "./search.js";
import { filtered, noted, type Table } from "./table.js";
import { checkOf, hasValue, isEmptyWord, isNullWord, type Passes } from "./tests.js";
import { fieldInNote, pathInNote } from "./wording.js";

/** So many of a condition's fields are described when nothing matches. */
const MOST_DESCRIBED = 3;

/** Whether the data has the very name, or the very value, that the grammar would take apart. */
function isMeantVerbatim({ parsed, verbatim }: Readings, fields: Fields): boolean {
  const [whole] = verbatim ? testsIn(verbatim) : [];
  const field = whole && fields.find(whole.field);
  if (!field) return false;
  const [first] = parsed ? testsIn(parsed) : [];
  const { text } = whole.operands[0]!;
  if (first?.field !== whole.field && /[\s()!]/.test(whole.field)) return true;
  if (first?.operands[0]!.text === text || text === "") return false;
  const values = columnOf(fields.rows, field.steps);
  return whole.operator === "~"
    ? values.some(containing(text))
    : whole.operator === "=" && values.includes(text);
}

export function conditionOf(readings: Readings, fields: Fields): Condition {
  const condition = isMeantVerbatim(readings, fields) ? readings.verbatim : readings.parsed;
  if (condition === undefined) throw noTest(readings.text);
  return condition;
}

export const conjunctsOf = (condition: Condition): Condition[] =>
  condition.kind === "and" ? condition.parts.flatMap(conjunctsOf) : [condition];

const every =
  (all: Passes[]): Passes =>
  (row) =>
    all.every((passes) => passes(row));

/** A denial holds for a record that lacks the field, as it does not in SQL. The note says so, if such a record matches. */
interface Denial {
  steps: Steps;
  note: string;
}

/** Whether two tests of one field are the ends of a range, which one value must lie in. */
function isRange(tests: readonly Test[]): boolean {
  const [low, high] = [">", "<"].map(
    (sign) => tests.find(({ operator }) => operator.startsWith(sign))?.operands[0]!.text,
  );
  if (low === undefined || high === undefined) return false;
  const [from, to] = [low, high].map((text) => keyAs(kindOf(low), text));
  return from !== undefined && to !== undefined && compareKeys(from, to) <= 0;
}

class Compiler {
  readonly notes: string[] = [];
  readonly denials: Denial[] = [];

  constructor(private readonly fields: Fields) {}

  /** `bound` are the lists that have been narrowed to one item. */
  compile(condition: Condition, bound: readonly Steps[], isDenied = false): Passes {
    if (condition.kind === "test") {
      if (!isDenied && condition.operands.some(isNullWord)) this.noteAllItems(condition, bound);
      const { passes, notes } = checkOf(condition, this.fields);
      this.notes.push(...notes);
      return passes;
    }
    if (condition.kind === "not") return this.negation(condition.part, bound);
    if (condition.kind === "and") return this.conjunction(condition.parts, bound);
    const options = condition.parts.map((part) => this.compile(part, bound));
    return (row) => options.some((passes) => passes(row));
  }

  private negation(part: Condition, bound: readonly Steps[]): Passes {
    const passes = this.compile(part, bound, true);
    if (part.kind !== "test" || part.operands.some(isNullWord)) return (row) => !passes(row);
    const steps = this.stepsOf(part);
    // `labels!=[]` asks for the rows that have some.
    if (part.operands.some(isEmptyWord)) return (row) => hasValue(row, steps) && !passes(row);
    const name = fieldInNote(part.field);
    if (this.listsOf(part).length > 0) this.noteAllItems(part, bound);
    else
      this.denials.push({
        steps,
        note: `records with no ${name} are included; ${name}!=null leaves them out`,
      });
    return (row) => !passes(row);
  }

  /** `!=` and `=null` on a field of a list's items are about all of them, where a reader may expect any one. */
  private noteAllItems(test: Test, bound: readonly Steps[]): void {
    const list = this.listsOf(test).findLast((own) => own.length < this.stepsOf(test).length);
    if (list === undefined || bound.some((one) => startsWith(one, list))) return;
    const path = pathInNote(list);
    this.notes.push(
      `the test of ${fieldInNote(test.field)} must hold for every item of ${path}; to test each item, add ${path} to path`,
    );
  }

  /** Tests on different fields of one list's items must hold for the same item. */
  private conjunction(parts: Condition[], bound: readonly Steps[]): Passes {
    const conjuncts = parts.flatMap(conjunctsOf);
    const list = this.sharedList(conjuncts, bound);
    if (list === undefined) return every(conjuncts.map((part) => this.compile(part, bound)));
    const inside = conjuncts.filter((part) => this.testsUnder(list, part).length > 0);
    if (this.needsTwoItems(inside, list)) return this.itemForEach(parts, list, bound);
    const outside = conjuncts.filter((part) => !inside.includes(part));
    const [passes, others] = [this.conjunction(inside, [...bound, list]), this.conjunction(outside, bound)];
    return (row) => others(row) && byItem(row, list).some(passes);
  }

  /** Each bracket, or entry of `where`, is about an item of its own. */
  private itemForEach(parts: Condition[], list: Steps, bound: readonly Steps[]): Passes {
    const loose = parts.filter(({ kind }) => kind !== "and");
    if (this.sharedList(loose, bound) && this.needsTwoItems(loose, list))
      throw new Mistake(
        `These tests cannot hold for one item of ${pathInNote(list)}. Put each item's tests in brackets, as in (a=1 and b=2) and (a=3 and b=4).`,
      );
    const groups = parts.filter(({ kind }) => kind === "and");
    return every([this.conjunction(loose, bound), ...groups.map((group) => this.compile(group, bound))]);
  }

  private needsTwoItems(conjuncts: Condition[], list: Steps): boolean {
    const equalities = conjuncts.filter(
      (part): part is Test => part.kind === "test" && part.operator === "=",
    );
    const paths = equalities
      .filter(
        (test) => this.listsOf(test).at(-1)?.length === list.length && startsWith(this.stepsOf(test), list),
      )
      .map((test) => JSON.stringify(this.stepsOf(test)));
    return new Set(paths).size < paths.length;
  }

  /** The outermost list of which the conjuncts test several fields, or a range. Denials alone are about all of its items. */
  private sharedList(conjuncts: Condition[], bound: readonly Steps[]): Steps | undefined {
    if (conjuncts.length < 2) return undefined;
    const isBound = (list: Steps): boolean => bound.some((one) => startsWith(one, list));
    const affirmed = conjuncts.filter(({ kind }) => kind !== "not").flatMap(testsIn);
    const lists = affirmed.flatMap((test) => this.listsOf(test)).filter((list) => !isBound(list));
    return lists
      .sort((left, right) => left.length - right.length)
      .find((list) => {
        const tests = conjuncts.map((part) => this.testsUnder(list, part)).filter(({ length }) => length > 0);
        const paths = new Set(tests.flat().map((test) => JSON.stringify(this.stepsOf(test))));
        return tests.length > 1 && (paths.size > 1 || isRange(tests.flat()));
      });
  }

  private testsUnder(list: Steps, condition: Condition): Test[] {
    return testsIn(condition).filter((test) =>
      this.listsOf(test).some((own) => own.length === list.length && startsWith(own, list)),
    );
  }

  private stepsOf(test: Test): Steps {
    return this.fields.get(test.field).steps;
  }

  private listsOf(test: Test): Steps[] {
    return this.fields.listsOn(test.field);
  }
}

/** What the tested fields do hold, for an answer with no rows. */
function heldNotes(conditions: Condition[], fields: Fields): string[] {
  const names = [...new Set(conditions.flatMap(testsIn).map(({ field }) => field))].slice(0, MOST_DESCRIBED);
  return names.map((name) => new Column(fields.get(name), fields.rows).described());
}

/** The row with only the items that pass, in each of the lists, which are one inside the other. None if no item passes. */
function withPassingItems(row: Value, [list, ...inner]: readonly Steps[], passes: Passes): Value | undefined {
  if (list === undefined) return passes(row) ? row : undefined;
  const kept = byItem(row, list)
    .map((one) => withPassingItems(one, inner, passes))
    .filter((one) => one !== undefined);
  return kept.length === 0 ? undefined : withValueAt(row, list, () => columnOf(kept, list));
}

/** In the `narrowed` lists, a row also loses the items that do not pass. */
export function where(
  table: Table,
  conditions: Condition[],
  fields: Fields,
  narrowed: readonly Steps[] = [],
): Table {
  if (conditions.length === 0) return table;
  const compiler = new Compiler(fields);
  const passes = compiler.compile({ kind: "and", parts: conditions }, []);
  const kept = table.rows.map((row) => withPassingItems(row, narrowed, passes));
  const matching = filtered({ ...table, rows: kept as Value[] }, (row) => row !== undefined);
  const lacking = compiler.denials.filter(({ steps }) => matching.rows.some((row) => !hasValue(row, steps)));
  return noted(matching, [
    ...compiler.notes,
    ...lacking.map(({ note }) => note),
    ...(matching.rows.length === 0 ? heldNotes(conditions, fields) : []),
  ]);
}
