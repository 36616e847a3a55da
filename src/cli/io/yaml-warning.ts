// Some YAML is valid HCE, and means something else there.
import { shown } from "../../base/wording.js";
import { tell } from "../failure.js";
import type { Input } from "./input.js";
import { advance, START } from "./position.js";

const HAS_HEADER = /[\]})]:|\) by /;
/** A list's item, a comment, or a value that is a block mark, `~`, an anchor, an alias or a tag, or has a comment. */
const YAML_LINE =
  /^[ \t]*(?:-[ \t].*|#[ \t].*|[\w-]+: +(?:[|>][+-]?|~|[&*][\w-]+|!!\w.*|[^'"[{ \r\n].* # .*)[ \t]*)$/m;

/** For a text that has been read as HCE. */
export function warnOfYaml({ name }: Input, text: string): void {
  const found = HAS_HEADER.test(text) ? null : YAML_LINE.exec(text);
  if (found === null && !/\.ya?ml$/i.test(name)) return;
  const place = found ? `:${advance(START, text.slice(0, found.index)).line}` : "";
  const what = found ? shown(found[0].trim()) : "the file";
  tell(
    `hce: ${name}${place}: warning: ${what} looks like YAML, and was read as HCE, where it may mean something else. Convert YAML to JSON first, as with: yq -o json`,
  );
}
