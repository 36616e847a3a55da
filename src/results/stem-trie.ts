// The stems of the commonest tokens, as a trie in one hash table. A node is the slot of the edge that leads to it.
import { HIGH_FORMS, LOW_FORMS, STEMS } from "./common-tokens.generated.js";

const SLOT_BITS = 16;
export const ROOT = 1;
export const NO_NODE = 0;

const edgeOf = (node: number, code: number): number => (node << 16) | code;
const sixBitsAt = (text: string, index: number): number => text.charCodeAt(index) - 48;

export class StemTrie {
  /** For each node, a bit for each form in which the text that leads to it is a token. */
  readonly forms = new Uint16Array(1 << SLOT_BITS);
  private readonly edges = new Int32Array(1 << SLOT_BITS).fill(-1, NO_NODE, ROOT + 1);

  constructor() {
    const path = [ROOT];
    for (let index = 0, stem = -1, depth = 0; index <= STEMS.length; index++) {
      const code = index < STEMS.length ? STEMS.charCodeAt(index) : 65;
      if (code >= 65 && code <= 90) {
        if (stem >= 0)
          this.forms[path[depth]!] = sixBitsAt(LOW_FORMS, stem) | (sixBitsAt(HIGH_FORMS, stem) << 6);
        stem++;
        depth = code - 65;
      } else {
        const edge = edgeOf(path[depth]!, code);
        this.edges[(path[++depth] = this.slotOf(edge))] = edge;
      }
    }
  }

  child(node: number, code: number): number {
    const slot = this.slotOf(edgeOf(node, code));
    return this.edges[slot] === 0 ? NO_NODE : slot;
  }

  private slotOf(edge: number): number {
    const { edges } = this;
    let slot = Math.imul(edge, 0x9e3779b1) >>> (32 - SLOT_BITS);
    while (edges[slot] !== edge && edges[slot] !== 0) slot = (slot + 1) & ((1 << SLOT_BITS) - 1);
    return slot;
  }
}
