// What was used lately, by id, within a size.

/** What an entry costs besides its text, in characters. */
const OVERHEAD = 500;

export class Recent<Item> {
  /** The least recently used first. */
  private readonly entries = new Map<string, { item: Item; size: number; usedAt: number }>();
  private size = 0;

  get(id: string): Item | undefined {
    const entry = this.entries.get(id);
    if (entry) this.set(id, entry.item, entry.size - OVERHEAD);
    return entry?.item;
  }

  set(id: string, item: Item, length: number): void {
    this.delete(id);
    this.entries.set(id, { item, size: length + OVERHEAD, usedAt: Date.now() });
    this.size += length + OVERHEAD;
  }

  /** Drops the oldest until the rest fit. The latest stays, and so does any that was used since `sparedSince`. */
  shrink(maxSize: number, sparedSince = Infinity): void {
    for (const [id, { usedAt }] of this.entries) {
      if (this.size <= maxSize || this.entries.size === 1 || usedAt >= sparedSince) return;
      this.delete(id);
    }
  }

  private delete(id: string): void {
    this.size -= this.entries.get(id)?.size ?? 0;
    this.entries.delete(id);
  }
}
