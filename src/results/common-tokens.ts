// The commonest tokens of o200k_base. Their stems are a trie in one hash table, where a node is the slot of the edge to it.
import { codeAt } from "../base/code-at.js";
import { HIGH_FORMS, LOW_FORMS, STEMS } from "./common-tokens.generated.js";
import { CAPITAL, type Casing, FORMS, LOWER, UPPER } from "./token-forms.js";

/** About twice as many slots as the stems have nodes. */
const SLOT_BITS = 15;
const SLOTS = 1 << SLOT_BITS;
const FREE = 0;
/** The one node that has no slot. */
const ROOT = SLOTS;
const CODE_OF_A = 65;
const CODE_OF_0 = 48;
const LOWER_CASE_BIT = 32;

export const isLower = (code: number): boolean => code >= 97 && code <= 122;
export const isUpper = (code: number): boolean => code >= 65 && code <= 90;
/** It gives 0 outside the text, since NaN would slow the loops. */
export const codeOrZero = (text: string, index: number): number =>
  index >= 0 && index < text.length ? codeAt(text, index) : 0;

const edgeOf = (node: number, code: number): number => ((node + 1) << 16) | code;
const formIndex = (lead: number, casing: Casing): number => lead * 3 + casing;
const formsOf = (stem: number): number =>
  (codeAt(LOW_FORMS, stem) - CODE_OF_0) | ((codeAt(HIGH_FORMS, stem) - CODE_OF_0) << 6);

function casingAt(text: string, start: number): Casing {
  if (!isUpper(codeOrZero(text, start))) return LOWER;
  return isUpper(codeOrZero(text, start + 1)) ? UPPER : CAPITAL;
}

export class CommonTokens {
  private readonly edges = new Int32Array(SLOTS);
  /** For each node, a bit for each form in which the text that leads to it is a token. */
  private readonly forms = new Uint16Array(SLOTS);
  private readonly formBits = new Uint16Array(formIndex(128, LOWER));

  constructor() {
    FORMS.forEach(([lead, casing], form) => {
      this.formBits[formIndex(codeOrZero(lead, 0), casing)] = 1 << form;
    });
    const path = [ROOT];
    for (let index = 0, stem = 0; index < STEMS.length; stem++) {
      let depth = codeAt(STEMS, index++) - CODE_OF_A;
      for (; index < STEMS.length && !isUpper(codeAt(STEMS, index)); index++) {
        const edge = edgeOf(path[depth]!, codeAt(STEMS, index));
        path[++depth] = this.slotOf(edge);
        this.edges[path[depth]!] = edge;
      }
      this.forms[path[depth]!] = formsOf(stem);
    }
  }

  isLead(code: number): boolean {
    return code > 0 && code < 128 && this.formBits[formIndex(code, LOWER)] !== 0;
  }

  /** The end of the longest token whose stem is at `start`, or 0 if there is none. `lead` is the code before it, or 0. */
  longestEnd(text: string, start: number, lead: number): number {
    const { edges, forms } = this;
    const casing = casingAt(text, start);
    const form = this.formBits[formIndex(lead, casing)]!;
    let end = 0;
    for (let index = start, node = ROOT; index < text.length; index++) {
      const code = codeAt(text, index);
      if (casing === UPPER ? isLower(code) : index > start && isUpper(code)) break;
      node = this.slotOf(edgeOf(node, isUpper(code) ? code | LOWER_CASE_BIT : code));
      if (edges[node] === FREE) break;
      if (forms[node]! & form) end = index + 1;
    }
    return end;
  }

  /** Where an edge is, or else the free slot where it would go. */
  private slotOf(edge: number): number {
    const { edges } = this;
    let slot = Math.imul(edge, 0x9e3779b1) >>> (32 - SLOT_BITS);
    while (edges[slot] !== edge && edges[slot] !== FREE) slot = (slot + 1) & (SLOTS - 1);
    return slot;
  }
}
