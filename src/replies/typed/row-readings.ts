// The ways to share a row's cells among its columns, where a comma may be text and an optional field may have no name.
import { lazyPattern } from "../../base/lazy-pattern.js";
import { allowsNull, ANY, type ValueShape } from "../schema/shape.js";
import type { Binding } from "./binding.js";
import { knownField } from "./keys.js";
import { looseNumber, withoutCommas } from "./numbers.js";
import { takesBareList, takesNumber, takesText } from "./takes.js";
import { hasComma, joined, type Mark, splitsThousands } from "./separators.js";
import { type Column, isBare, type Word, type Written } from "./written.js";

export type Cell = Written | undefined;

export interface Placement {
  column: Column;
  value: Cell;
  /** Whether the value is several cells. */
  isJoined: boolean;
}

export interface Reading {
  placements: Placement[];
  /** How unlikely it is. */
  cost: number;
  /** Whether it takes for text a comma that shows no sign of it. */
  isGuess: boolean;
  /** It casts doubt on another but is never taken: it lacks a cell, has a number with commas, or may join two cells. */
  isRivalOnly: boolean;
}

const COST = { byPosition: 1, listWithNoBrackets: 1, guessedJoin: 1.5, passedMark: 2 };
/** A row with more cells than this beyond its columns is read only as it is written. */
const MOST_JOINS = 40;

export const STARTS_IN_LOWER_CASE = /* @__PURE__ */ lazyPattern("^\\p{Ll}");

export const isFirm = (mark: Mark | undefined): boolean =>
  mark === "enclosed" || mark === "spaced" || mark === "amount";

/** The two likeliest that can be taken, since a second is enough for doubt, and then the likeliest of the others. */
function likeliest(readings: Reading[]): Reading[] {
  readings.sort((left, right) => left.cost - right.cost);
  return [
    ...readings.filter((one) => !one.isRivalOnly).slice(0, 2),
    ...readings.filter((one) => one.isRivalOnly).slice(0, 1),
  ];
}

export class RowReadings {
  constructor(
    private readonly cells: readonly Cell[],
    private readonly marks: readonly (Mark | undefined)[],
    private readonly shape: ValueShape,
    private readonly binder: Binding,
  ) {}

  /** The likeliest readings. `mayLackCells` also allows those that stop short. */
  among(columns: readonly Column[], mayLackCells: boolean): Reading[] {
    const { length } = this.cells;
    if (length > columns.length + MOST_JOINS) return [];
    // By the number of cells placed so far.
    let readings: Reading[][] = [[{ placements: [], cost: 0, isGuess: false, isRivalOnly: false }]];
    const lastText = columns.findLastIndex((column) => !column.isNamed && takesText(this.shapeOf(column)));
    for (const [index, column] of columns.entries()) {
      const next = column.isNamed ? readings.slice() : [];
      const add = (placed: number, more: Reading[]): void =>
        void (next[placed] = likeliest([...(next[placed] ?? []), ...more]));
      readings.forEach((begun, from) => {
        for (const [to, step] of this.stepsFrom(from, column, index >= lastText))
          add(
            to,
            begun.map((start) => continued(start, step)),
          );
      });
      if (mayLackCells && !column.isNamed)
        add(length, (readings[length] ?? []).filter(mayStopShort).map(asRival));
      readings = next;
    }
    return readings[length] ?? [];
  }

  /** Each value that a column can have from this cell on, with the number of the cell after it. */
  private *stepsFrom(from: number, column: Column, isLastText: boolean): Generator<[number, Reading]> {
    const { cells, marks } = this;
    const shape = this.shapeOf(column);
    const isList = !column.isNamed && takesBareList(shape);
    const mayJoin = (index: number): boolean =>
      marks[index] !== undefined ||
      (isList && isBare(cells[index - 1]) && isBare(cells[index]) && hasComma(cells[index]));
    for (let to = from + 1; to <= cells.length && (to === from + 1 || mayJoin(to - 1)); to++) {
      const step = this.step(from, to, column, shape);
      const mayBeCells =
        (!isLastText && this.mayJoinCells(from, to)) || (!isList && this.areNumbers(from, to));
      if (step) yield [to, mayBeCells ? asRival(step) : step];
    }
  }

  private shapeOf({ name }: Column): ValueShape {
    return knownField(this.shape, name)?.shape ?? ANY;
  }

  /** In `Lee, Ann,Leeds`, `Ann` may be the next column's text, with a cell too many after it. `Good, thanks` is one text. */
  private mayJoinCells(from: number, to: number): boolean {
    return this.cells.slice(from + 1, to).some((cell, step) => {
      const mark = this.marks[from + 1 + step];
      return mark !== "enclosed" && mark !== "amount" && !STARTS_IN_LOWER_CASE.test((cell as Word).text);
    });
  }

  /** `1,2` has nothing of a text about it, so it is two cells. */
  private areNumbers(from: number, to: number): boolean {
    const { cells, marks } = this;
    const isNumber = (cell: Cell): boolean => isBare(cell) && looseNumber(cell.text) !== undefined;
    return (
      to > from + 1 &&
      marks[from + 1] === "digits" &&
      !splitsThousands(cells[from], cells[from + 1]) &&
      cells.slice(from, to).every(isNumber)
    );
  }

  private step(from: number, to: number, column: Column, shape: ValueShape): Reading | undefined {
    const isJoined = to > from + 1;
    const value = isJoined ? joined(this.cells, from, to) : this.cells[from];
    const isList = isBare(value) && takesBareList(shape);
    const fits = !(isList && column.isNamed) && this.fits(value, column, shape);
    if (!fits && !(isJoined && isBare(value) && takesNumber(shape) && withoutCommas(value.text)))
      return undefined;
    const isGuess = !isList && !this.marks.slice(from + 1, to).every(isFirm);
    const cost =
      (column.isNamed ? COST.byPosition : 0) +
      (isList ? COST.listWithNoBrackets : 0) +
      (isGuess ? COST.guessedJoin : 0) +
      (isFirm(this.marks[from]) ? COST.passedMark : 0);
    return { placements: [{ column, value, isJoined }], cost, isGuess, isRivalOnly: !fits };
  }

  private fits(value: Cell, column: Column, shape: ValueShape): boolean {
    if (value) return this.binder.fits(value, shape, column.columns);
    return column.isNamed || knownField(this.shape, column.name)?.optional !== false || allowsNull(shape);
  }
}

const continued = (start: Reading, step: Reading): Reading => ({
  placements: [...start.placements, ...step.placements],
  cost: start.cost + step.cost,
  isGuess: start.isGuess || step.isGuess,
  isRivalOnly: start.isRivalOnly || step.isRivalOnly,
});

/** `Kim, Bo,null` may be a name and one more cell, with the last cell forgotten. */
const mayStopShort = ({ placements, isGuess }: Reading): boolean =>
  !isGuess && placements.some(({ isJoined }) => isJoined);

const asRival = (reading: Reading): Reading => ({ ...reading, isRivalOnly: true });
