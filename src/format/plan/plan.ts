import type { Survey } from "./shapes.js";

/** A form that a value could take, and what it would save over writing the value inline. */
export interface Plan<Node> {
  saving: number;
  /** Called at most once, and only for the plans that are chosen. */
  build(): Node;
}

/** The saving given to a form that the caller asked for, as with `groupBy`, so that it beats any other. */
export const REQUIRED = Infinity;

/** What the caller asked of the layout. */
export interface LayoutOptions {
  groupBy: string | undefined;
  reorder: boolean;
  /** The most elements under one header. */
  blockSize: number;
  /** Whether that is the caller's own choice. */
  hasBlockSize: boolean;
}

/** The caller's options, and what the style allows. */
export interface PlanRules extends LayoutOptions {
  /** When a column of nested values becomes a section. */
  sections: "cheaper" | "always" | "never";
  /** The most records that may have sections below them. */
  sectionRows: number;
  /** Whether a cell may hold a list with no brackets. */
  allowsLists: boolean;
  /** Whether the planner picks runs by itself. */
  findsRuns: boolean;
  /** Whether these records may be split into groups by their shapes. */
  splits(found: Survey): boolean;
  /** Whether these records may stand under one header. `extraCells` counts a row's key. By default any may. */
  allowsHeader?(found: Survey, extraCells: number): boolean;
}
