import { shapesIn, type ValueShape } from "../schema/shape.js";
import { folded } from "./keys.js";

const COLON_OR_EQUALS = /[:=]/;

/** The names of a schema's fields, at any depth. */
export class FieldNames {
  private readonly names: Set<string>;

  constructor(shape: ValueShape) {
    const fields = shapesIn(shape).flatMap((one) => (one.type === "object" ? one.fields : []));
    this.names = new Set(fields.map(({ name }) => folded(name)));
  }

  has(name: string): boolean {
    return this.names.has(folded(name));
  }

  /** Whether text holds `field:` or `field=`, for a name of up to three words. */
  labels(text: string): boolean {
    if (!COLON_OR_EQUALS.test(text)) return false;
    return [...text.matchAll(/[:=](?!\/\/)/g)].some(({ index }) => {
      const words = text
        .slice(Math.max(index - 60, 0), index)
        .trim()
        .split(/[\s,;|(]+/)
        .slice(-3);
      return words.some((_, first) => this.has(words.slice(first).join("")));
    });
  }
}
