// Dotted paths, such as `a.b[0]["x.y"]`.
const STEP = /\[(?:(-?\d+)|(["'])((?:\\.|(?!\2)[^\\])*)\2)\]|([^.[\]]+)|(?<=^|\.)(?=\.|$)|\[\]/g;

/** `a.b[0]["x.y"]` → `a`, `b`, `0`, `x.y`. */
export function parsePath(path: string): string[] {
  return [...path.matchAll(STEP)].map(
    ([, index, , quoted, name]) => index ?? quoted?.replace(/\\(.)/g, "$1") ?? name ?? "",
  );
}

/** Writes steps so that `parsePath` reads them back. */
export function spellPath(steps: readonly string[]): string {
  const spell = (step: string, index: number): string =>
    /^[^.[\]]+$/.test(step) ? (index > 0 ? "." : "") + step : `["${step.replace(/["\\]/g, "\\$&")}"]`;
  return steps.map(spell).join("");
}

/** Splits at `mark`, except inside `["…"]`. */
export function splitOutsidePaths(list: string, mark: string): string[] {
  const pieces = [""];
  for (const [piece] of list.matchAll(/\[(["'])(?:\\.|(?!\1)[^\\])*\1\]|[^]/g))
    if (piece === mark) pieces.push("");
    else pieces[pieces.length - 1] += piece;
  return pieces;
}
