// What a place in the schema takes.
import { ANY, optionsOf, type ValueShape } from "../schema/shape.js";

export const takes = (shape: ValueShape, ...types: ValueShape["type"][]): boolean =>
  optionsOf(shape).some(({ type }) => types.includes(type));

export const takesText = (shape: ValueShape): boolean => takes(shape, "string", "any");
export const takesNumber = (shape: ValueShape): boolean => takes(shape, "number", "integer");

export const itemOf = (shape: ValueShape): ValueShape =>
  optionsOf(shape).find((option) => option.type === "array")?.item ?? ANY;

export const isScalar = (shape: ValueShape): boolean =>
  !takes(shape, "object", "array", "tuple", "any", "never");

/** Whether text with no brackets can be read as this list. */
export function takesBareList(shape: ValueShape): boolean {
  return shape.type === "array"
    ? isScalar(shape.item)
    : shape.type === "tuple" && shape.items.every(isScalar);
}
