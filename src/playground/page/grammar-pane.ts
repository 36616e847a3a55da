import { GRAMMAR_SOURCE } from "../../generator/sources.generated.js";
import { element } from "./dom.js";
import { Editor, Input } from "./editor.js";

const EXAMPLE_RULES = `// Rules here replace the stock ones. Take the // off these lines to try them:
// OfWord = "each"
// CountOpen = "<"
// CountClose = ">"`;

/** Sets up the pane, and gives the editor of the user's rules. */
export function grammarPane(onChange: () => void): Input {
  const rules = new Input(element("rules"), "Your rules", [], onChange);
  rules.show(EXAMPLE_RULES);
  new Editor(element("stock-rules"), "Stock rules", []).show(GRAMMAR_SOURCE);
  element("reset-rules").onclick = () => {
    rules.show(EXAMPLE_RULES);
    onChange();
  };
  return rules;
}
