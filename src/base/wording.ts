// How pieces of the input appear in messages.

const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Input must not drive the terminal that shows a message about it. */
export function escapeControls(text: string): string {
  return text.replace(CONTROLS, (control) => (control === "\t" ? "\\t" : unicodeEscape(control)));
}

const SHOWN_LENGTH = 40;

/** A piece of the input, clipped and quoted for a message. */
export function shown(text: string): string {
  return JSON.stringify(text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

const LISTED_NAMES = 8;

export function listed(names: readonly string[]): string {
  return names.slice(0, LISTED_NAMES).map(shown).join(", ") + (names.length > LISTED_NAMES ? ", …" : "");
}
