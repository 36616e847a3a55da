/** The page stores nothing, so the browser asks before a reload or a closed tab loses what was typed. */
export function askBeforeLeaving(holdsTypedText: () => boolean): void {
  window.addEventListener("beforeunload", (event) => {
    if (holdsTypedText()) event.preventDefault();
  });
}
