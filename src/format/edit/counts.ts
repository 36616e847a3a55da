// Keeps a count in a header in line with the records that it counts.

export interface CountSnapshot {
  stated: number;
  found: number;
  /** What was last added to the count on the program's behalf. */
  shift: number;
}

export const countSnapshot = (stated: number, found: number): CountSnapshot => ({ stated, found, shift: 0 });

export function followCount(before: CountSnapshot, stated: number, found: number): CountSnapshot {
  const shift = found - before.found;
  // A count that was wrong stays as wrong, so that an edit cannot make a text that was cut short look whole.
  if (stated === before.stated) return { stated: stated + shift, found, shift: shift || before.shift };
  // A program that keeps counts itself may make the same change again, in a later call.
  const isRepeat = shift === 0 && before.stated === found && stated === found + before.shift;
  return countSnapshot(isRepeat ? found : stated, found);
}
