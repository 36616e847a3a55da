import { json } from "@codemirror/lang-json";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { Decoration, MatchDecorator, ViewPlugin, type ViewUpdate } from "@codemirror/view";
import { tags } from "@lezer/highlight";

export const jsonColours: Extension = [
  json(),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.propertyName, class: "token-name" },
      { tag: tags.string, class: "token-string" },
      { tag: [tags.number, tags.bool, tags.null], class: "token-literal" },
      { tag: [tags.separator, tags.bracket], class: "token-mark" },
    ]),
  ),
];

// Only a guess at colours for what is in view, even in broken text. It decides nothing.
const LOOKS: Record<string, RegExp> = {
  string: /(?<!\w)(?:'(?:[^'\\]|\\.){0,300}'|"(?:[^"\\]|\\.){0,300}")/,
  name: /(?<=^\s{0,40})[^\s:([{'"|][^:([{|]{0,80}(?=[[{(][^|]{0,600}:|: |:$)|\([^|]{0,600}?\)(?=(?:\[\d*\])?(?::| by ))| by [^:|]{1,200}(?=:$)|(?<=[\]}] )of .{0,2000}/,
  count: /[[{]\d*[\]}](?=[(:]| by | of )/,
  literal: /(?<![^\s,|;:=[])(?:-?\d+(?:\.\d+)?(?:e[+-]?\d+)?|true|false|null)(?=$|[\t,|;\]}])/,
  mark: /[,;[\]{}:=~]/,
  record: /\|/,
};

const NAMES = Object.keys(LOOKS);
const DECORATIONS = NAMES.map((name) => Decoration.mark({ class: `token-${name}` }));

const decorator = new MatchDecorator({
  regexp: new RegExp(
    Object.values(LOOKS)
      .map(({ source }) => `(${source})`)
      .join("|"),
    "g",
  ),
  decoration: (match) => DECORATIONS[match.slice(1).findIndex((group) => group !== undefined)]!,
});

export const hceColours: Extension = ViewPlugin.define(
  (view) => {
    const plugin = {
      decorations: decorator.createDeco(view),
      update(change: ViewUpdate): void {
        if (change.docChanged || change.viewportChanged)
          plugin.decorations = decorator.createDeco(change.view);
      },
    };
    return plugin;
  },
  { decorations: (plugin) => plugin.decorations },
);
