// The same fields come in block after block and call after call, so what is worked out about a name is kept.

const MOST_KEPT = 1000;
const LONGEST_KEPT = 64;

interface Entry<Fact> {
  name: string;
  fact: Fact;
  /** The name that was last asked for after this one. Names mostly come in one order, which spares a search. */
  next: Entry<Fact> | undefined;
}

export class NameCache<Fact> {
  private readonly entries = new Map<string, Entry<Fact>>();
  private last: Entry<Fact> | undefined = undefined;

  get(name: string): Fact | undefined {
    const { last } = this;
    let entry = last?.next;
    if (entry === undefined || entry.name !== name) {
      entry = this.entries.get(name);
      if (entry === undefined) return undefined;
      if (last !== undefined) last.next = entry;
    }
    this.last = entry;
    return entry.fact;
  }

  /** Returns the fact, whether or not it is kept. */
  keep(name: string, fact: Fact): Fact {
    if (name.length > LONGEST_KEPT) return fact;
    if (this.entries.size === MOST_KEPT) {
      this.entries.clear();
      this.last = undefined;
    }
    this.entries.set(name, { name, fact, next: undefined });
    return fact;
  }
}
