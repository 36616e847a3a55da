// Reads a view as a model would.
import { decodeLenient } from "../../src/index.js";

export const moreIn = (text) => JSON.parse(/\nMore: read_result (.*)$/.exec(text)?.[1] ?? "null");
export const valueIn = (text) => decodeLenient(text).value;
export const items = Array.from({ length: 400 }, (_, id) => ({ id, name: `part ${id}`, left: id % 7 }));

const FENCED = /^(`{3,})(\w*)\n([^]*?)\n\1$/gm;

export const fencesIn = (text) =>
  [...text.matchAll(FENCED)].map(([, , language, body]) => ({ language, body }));
export const outsideFences = (text) => text.replace(FENCED, "");

/** A page, and those that its `More:` lines lead to. */
export function pagesFrom({ read }, first) {
  const pages = [first];
  while (moreIn(pages.at(-1))?.from !== undefined && pages.length < 2000)
    pages.push(read(moreIn(pages.at(-1))));
  return pages;
}
