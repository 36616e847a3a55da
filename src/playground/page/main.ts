import { startConverter } from "./converter.js";
import { chosen, control, element } from "./dom.js";
import { startToolResults } from "./tool-results.js";

const PARTS: Record<string, () => void> = { converter: startConverter, "tool-results": startToolResults };
const started = new Set<string>();

/** A part starts its workers when it is first looked at. */
function showPart(): void {
  const part = chosen("part");
  for (const name of Object.keys(PARTS)) element(name).hidden = name !== part;
  if (!started.has(part)) PARTS[part]!();
  started.add(part);
}

element("parts").onchange = showPart;
control("theme").onchange = () => (document.documentElement.style.colorScheme = control("theme").value);
showPart();
