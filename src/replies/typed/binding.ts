import type { ErrorCode } from "../../base/errors.js";
import type { RepairCode } from "../extract/repairs.js";
import type { ValueShape } from "../schema/shape.js";
import type { FieldNames } from "./names.js";
import type { Column, Written } from "./written.js";

/** What the binders of rows, lists, maps and words need of the binder that calls them. */
export interface Binding {
  readonly names: FieldNames;
  readonly isJson: boolean;
  misfits: number;
  cost: number;
  note(code: RepairCode, reason: string, offset: number, message: string): void;
  /** Notes a `SUSPECT` that has no say in which option of a union is taken. `step` leads to the field or item in doubt. */
  doubt(reason: string, offset: number, message: string, step?: string | number): void;
  refuse(code: ErrorCode, offset: number, message: string): null;
  spend(fallback: Written): Written;
  fits(node: Written, shape: ValueShape, columns?: readonly Column[]): boolean;
  /** Whether the reply has a comma with no space after it. A stream knows that only at its end, so it may not decide a value. */
  isReplyTight(): boolean;
}
