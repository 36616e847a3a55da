// Generic JSON generators almost never make a table. These make families of similar records.
import { copyOf, type Value, type ValueObject } from "../base/values.js";
import { Dice } from "./dice.js";
import { anyKey, scalarSource } from "./random-scalars.js";

type Source<Item> = () => Item;

export function objectOf(entries: (readonly [string, Value | undefined])[]): ValueObject {
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as ValueObject;
}

/** Repeats a value for a while, as sorted data does. */
export function sticky<Item>(dice: Dice, source: Source<Item>): Source<Item> {
  let current = source();
  return () => (dice.oneIn(5) ? (current = source()) : current);
}

class Families {
  constructor(
    private readonly dice: Dice,
    private readonly beyondJson: boolean,
  ) {}

  private scalars(): Source<Value> {
    return scalarSource(this.dice, this.beyondJson);
  }

  private anything(depth: number): Value {
    const { dice } = this;
    const kind = depth <= 0 ? 0 : dice.roll(4);
    if (kind < 2) return this.scalars()();
    if (kind === 2) return dice.list(0, 3, () => this.anything(depth - 1));
    return objectOf(dice.list(0, 3, () => [anyKey(dice), this.anything(depth - 1)] as const));
  }

  private column(depth: number): Source<Value> {
    const { dice } = this;
    const kind = dice.roll(depth > 0 ? 12 : 7);
    if (kind < 4) return this.scalars();
    if (kind < 6) return sticky(dice, this.scalars());
    if (kind === 7) return () => this.anything(2);
    const item = kind === 6 ? this.scalars() : this.records(depth - 1);
    if (kind === 8 || kind === 9) return item;
    return kind === 11 ? () => this.keyed(item, 3) : () => dice.list(0, 3, item);
  }

  /** A column that is sometimes absent, null, or of another type. */
  private unevenColumn(depth: number): Source<Value | undefined> {
    const { dice } = this;
    const column = this.column(depth);
    if (!dice.oneIn(2)) return column;
    const exceptions = dice.list(1, 2, () =>
      dice.pick([() => undefined, () => undefined, () => null, () => "", () => this.anything(1)]),
    );
    return () => (dice.oneIn(3) ? dice.pick(exceptions)() : column());
  }

  private records(depth: number): Source<ValueObject> {
    const { dice } = this;
    const columns = new Map(dice.list(1, 5, () => [anyKey(dice), this.unevenColumn(depth)] as const));
    return () => objectOf([...columns].map(([key, column]) => [key, column()]));
  }

  private keyed(item: Source<Value>, most: number): ValueObject {
    const { dice } = this;
    return objectOf(
      dice.list(0, most, (index) => [anyKey(dice) + (dice.oneIn(2) ? index : ""), item()] as const),
    );
  }

  private array(): Value[] {
    const { dice } = this;
    const isTyped = dice.oneIn(4);
    const families = dice.list(1, dice.oneIn(3) ? 3 : 1, (): Source<Value> => {
      const record = this.records(2);
      const type = anyKey(dice);
      return isTyped ? () => ({ type, ...record() }) : record;
    });
    const family = sticky(dice, () => dice.pick(families));
    const hasOthers = dice.oneIn(8);
    const items = dice.list(1, dice.oneIn(4) ? 20 : 5, () =>
      hasOthers && dice.oneIn(4) ? this.anything(1) : family()(),
    );
    return dice.oneIn(5) ? [...items, copyOf(items[0]!)] : items;
  }

  root(depth = 2): Value {
    const { dice } = this;
    const kind = dice.roll(depth > 0 ? 10 : 6);
    if (kind < 4) return this.array();
    if (kind === 4) return this.keyed(this.records(2), 6);
    if (kind === 5) return this.anything(3);
    return objectOf(dice.list(1, 3, () => [anyKey(dice), this.root(depth - 1)] as const));
  }
}

export function randomValue(dice: Dice, beyondJson: boolean): Value {
  return new Families(dice, beyondJson).root();
}
