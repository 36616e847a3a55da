/** Gives back the item of highest priority first. */
export class Heap<Item extends { priority: number }> {
  private readonly items: Item[] = [];

  get highest(): number {
    return this.items[0]?.priority ?? -Infinity;
  }

  push(item: Item): void {
    const { items } = this;
    let at = items.length;
    for (let parent; at > 0 && items[(parent = (at - 1) >> 1)]!.priority < item.priority; at = parent)
      items[at] = items[parent]!;
    items[at] = item;
  }

  pop(): Item | undefined {
    const { items } = this;
    const [first, last] = [items[0], items.pop()];
    if (!last || items.length === 0) return first;
    let at = 0;
    for (let child = 1; child < items.length; at = child, child = 2 * at + 1) {
      if (items[child]!.priority < (items[child + 1]?.priority ?? -Infinity)) child++;
      if (items[child]!.priority <= last.priority) break;
      items[at] = items[child]!;
    }
    items[at] = last;
    return first;
  }
}
