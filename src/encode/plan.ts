/** A form that a value could take, and what it would save over writing the value inline. */
export interface Plan<Node> {
  saving: number;
  /** Called at most once, and only for the plans that are chosen. */
  build(): Node;
}

/** The saving of a form that the caller asked for, so that whatever holds it makes room. */
export const REQUIRED = Infinity;

export interface Policy {
  /** When a column of nested values becomes a section. */
  sections: "cheaper" | "always" | "never";
  /** Whether the planner picks runs by itself. */
  runs: boolean;
}

export const COMPACT: Policy = { sections: "cheaper", runs: true };
