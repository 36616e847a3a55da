/** A source of small decisions. Zero is always the plainest one. */
export class Dice {
  /** `roll(sides)` gives a whole number from 0 to `sides - 1`. */
  constructor(readonly roll: (sides: number) => number) {}

  /** Replays a list of numbers, round and round. The empty list, which lists shrink to, rolls only zeros. */
  static from(rolls: readonly number[]): Dice {
    let turn = 0;
    return new Dice((sides) => {
      const rolled = rolls[turn % rolls.length] ?? 0;
      const lap = Math.floor(turn++ / Math.max(rolls.length, 1));
      return rolled === 0 ? 0 : (Math.imul(rolled + lap * 65_537, 0x9e3779b1) >>> 8) % sides;
    });
  }

  /** A 32-bit counter, scrambled. */
  static seeded(seed: number): Dice {
    let state = Math.imul(seed, 0x85ebca6b);
    return new Dice((sides) => {
      state = (state + 0x9e3779b9) | 0;
      const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
      return ((Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) ^ (mixed >>> 15)) >>> 0) % sides;
    });
  }

  oneIn(times: number): boolean {
    return this.roll(times) === times - 1;
  }

  between(least: number, most: number): number {
    return least + this.roll(most - least + 1);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.roll(items.length)] as Item;
  }

  list<Item>(least: number, most: number, make: (index: number) => Item): Item[] {
    return Array.from({ length: this.between(least, most) }, (_, index) => make(index));
  }
}
