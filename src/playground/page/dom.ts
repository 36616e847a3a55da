// Text goes into the page only as textContent, or through an editor.

export const TYPING_PAUSE = 120;

export function element<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export const control = (id: string): HTMLInputElement => element<HTMLInputElement>(id);

export const chosen = (group: string): string =>
  document.querySelector<HTMLInputElement>(`[name=${group}]:checked`)!.value;

/** Nothing for an empty field. A field that holds something other than a number gives NaN, which the library refuses. */
export function numberIn(id: string): number | undefined {
  const { value, validity, valueAsNumber } = control(id);
  return value === "" && !validity.badInput ? undefined : valueAsNumber;
}

export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

/** Fills a menu of samples. Setting its value to "" shows that the text is no longer one of them. */
export function listSamples(id: string, samples: object): void {
  const own = create("option", { value: "", text: "Your own text", hidden: true });
  element(id).append(...Object.keys(samples).map((name) => new Option(name)), own);
}
