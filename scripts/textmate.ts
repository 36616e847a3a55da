// The TextMate grammar, for editors and shiki. It colours the default dialect, and decides nothing.

const raw = String.raw;
const PAD = raw`[ \t]*`;
const QUOTED = raw`'(?:[^'\\]|\\.|'')*'|"(?:[^"\\]|\\.|"")*"`;
const NUMBER = raw`-?(?:0|[1-9][0-9]*)(?:\.[0-9]+)?(?:[eE][+-]?[0-9]+)?`;
const LINE_END = raw`(?![^\r\n])`;

/** Words with spaces between them, which end at any of `stops`. */
const words = (stops: string): string => raw`[^ \t\r\n${stops}]+(?:[ \t]+[^ \t\r\n${stops}]+)*`;
const NAME_STOPS = raw`,:()\[\]{}|;`;
const NAME = `(?:${QUOTED}|${words(NAME_STOPS)})`;
const FIELDS = raw`\((?:${QUOTED}|[^()])*?\)`;
const COUNT = raw`\[${PAD}[0-9]*${PAD}\]`;
const KEYED_COUNT = raw`\{${PAD}[0-9]*${PAD}\}`;
const BY = raw`${PAD}by(?=[ \t'"])(?:${QUOTED}|[^:])*?`;

const scoped = (scope: string, match: string): object => ({ name: `${scope}.hce`, match });
const include = (name: string): object => ({ include: `#${name}` });
const captures = (...parts: (string | object[])[]): object =>
  Object.fromEntries(
    parts.map((part, index) => [
      index + 1,
      typeof part === "string" ? { name: `${part}.hce` } : { patterns: part },
    ]),
  );
const mark = (match: string): object => scoped("punctuation.separator", match);

/** The values that end at any of `stops`. */
function values(stops: string, inOfTable = false, bare = words(stops)): object[] {
  const end = `(?=${PAD}(?:${stops && `[${stops}]|`}${LINE_END}))`;
  return [
    scoped("string.quoted", QUOTED),
    scoped("constant.numeric", NUMBER + end),
    scoped("constant.language", `(?:true|false|null)${end}`),
    ...(inOfTable ? ["ofArray", "ofObject", "tuple"] : ["array", "object"]).map(include),
    scoped("string.unquoted", bare),
  ];
}

function between(begin: string, end: string, patterns: object[]): object {
  const bracket = { 0: { name: "punctuation.definition.hce" } };
  return { begin, end, beginCaptures: bracket, endCaptures: bracket, patterns };
}

const ITEM_STOPS = raw`,\]}`;
const inlineArray = (inOfTable: boolean): object =>
  between(raw`\[`, raw`\]`, [mark(","), ...values(ITEM_STOPS, inOfTable)]);
const inlineObject = (inOfTable: boolean): object =>
  between(raw`\{`, raw`\}`, [
    mark(","),
    between(":", "(?=[,}])", values(ITEM_STOPS, inOfTable)),
    scoped("entity.name.tag", `${QUOTED}|${words(`${ITEM_STOPS}:`)}`),
  ]);

const TUPLE_WORD = raw`(?:[^ \t\r\n,()]|\([^,()\r\n]*\))+`;
const tupleValues = values(",)", true, raw`${TUPLE_WORD}(?:[ \t]+${TUPLE_WORD})*`);
/** The name, and then a value that cannot be another name. */
const namedValue = (end: string, patterns: object[]): object => ({
  begin: raw`(${QUOTED}|[A-Za-z0-9_$@-]+)(=)`,
  beginCaptures: captures("entity.name.tag", "keyword.operator"),
  end,
  patterns,
});

const HEADER = [
  scoped("constant.other.count", `${COUNT}|${KEYED_COUNT}`),
  scoped("keyword.control", raw`(?<![^ \t(\])}])(?:by(?=[ \t'"])|of${LINE_END})`),
  mark("[,().]"),
  scoped(
    "entity.name.tag",
    raw`${QUOTED}|(?:(?![ \t]+by[ \t'"])[^${NAME_STOPS} \t])(?:(?![ \t]+by[ \t'"])[^${NAME_STOPS}])*`,
  ),
];

/** A header line with the lines that are indented under it. */
function block(header: string, patterns: object[], headerPatterns = HEADER): object {
  return {
    begin: raw`^\x{FEFF}?(${PAD})(${header})`,
    beginCaptures: captures("meta.margin", headerPatterns),
    end: raw`^(?![ \t]*${LINE_END}|\1[ \t])`,
    patterns,
  };
}

const rowStart = (after: string, text: string, scope: string): object => ({
  match: raw`(?:^|\G${after && `|(?<=[${after}])`})${PAD}(${text})`,
  captures: captures(scope),
});

/** `keyAfter` holds the delimiters after which a row starts with its key, if it does. */
function rows(keyAfter?: string): object[] {
  return [
    rowStart("|", "=", "keyword.operator"),
    rowStart("|;", `~(?=${PAD}(?:[|;]|${LINE_END}))`, "keyword.operator"),
    ...(keyAfter === undefined ? [] : [rowStart(keyAfter, `${QUOTED}|${words(",|;")}`, "entity.name.tag")]),
    mark("[,|;]"),
    ...values(",|;"),
  ];
}

function ofRows(keyed: boolean): object[] {
  return [
    {
      begin: raw`(?:^|\G)${PAD}(=)`,
      beginCaptures: captures("keyword.operator"),
      end: LINE_END,
      patterns: values(",", true),
    },
    rowStart("", `~(?=${PAD}${LINE_END})`, "keyword.operator"),
    ...(keyed ? [rowStart("", `${QUOTED}|${words(",")}`, "entity.name.tag")] : []),
    mark(","),
    namedValue(`(?=,)|${LINE_END}`, values(",", true)),
    ...values(",", true),
  ];
}

const LABELS = [
  scoped("constant.other.count", `${COUNT}(?=${PAD}:)`),
  mark("[,:]"),
  ...values(raw`,\[`).filter((one) => !("include" in one)),
];
const run = (patterns: object[]): object =>
  block(raw`(?:${QUOTED}|[^\[])*?${COUNT}${PAD}:`, patterns, LABELS);

/** A header with its rows, or with its runs. */
function records(header: string, patterns: object[], headerPatterns?: object[]): object[] {
  return [
    block(`${header}${BY}:`, [include("sections"), run(patterns)], headerPatterns),
    block(`${header}${PAD}:`, [include("sections"), ...patterns], headerPatterns),
  ];
}

function ofTable(count: string, keyed: boolean): object[] {
  const header = raw`${NAME}?${PAD}${count}${PAD}of(?=${PAD}\()`;
  const fields = (body: object[], end: string): object[] => [
    { begin: raw`\G`, end, endCaptures: { 0: { patterns: HEADER } }, patterns: [include("ofFields")] },
    ...body,
  ];
  const hasRuns = raw`(?=.*\)${BY}:${PAD}${LINE_END})`;
  return [
    block(header + hasRuns, fields([run(ofRows(keyed))], `${BY}:`)),
    block(header, fields(ofRows(keyed), ":")),
  ];
}

export function textMateGrammar(): object {
  const [key, section] = [`${NAME}?${PAD}`, raw`\.${NAME}${PAD}`];
  const groupName = [scoped("string.quoted", raw`\G(?:${QUOTED})`), ...HEADER];
  const repository = {
    array: inlineArray(false),
    object: inlineObject(false),
    ofArray: inlineArray(true),
    ofObject: inlineObject(true),
    tuple: between(raw`\(`, raw`\)`, [mark(","), namedValue("(?=[,)])", tupleValues), ...tupleValues]),
    ofFields: between(raw`\(`, raw`\)`, [
      mark("[,?]"),
      include("ofFields"),
      between("=", "(?=[,)])", tupleValues),
      scoped("entity.name.tag", `${QUOTED}|${words(`${NAME_STOPS}?=`)}`),
    ]),
    sections: {
      patterns: [
        ...records(`${section}(?:${COUNT}${PAD}${FIELDS}|${FIELDS}${PAD}${COUNT})`, rows()),
        ...records(section + KEYED_COUNT + PAD + FIELDS, rows("|;")),
        block(`${section}:`, rows()),
      ],
    },
  };
  const patterns = [
    ...ofTable(COUNT, false),
    ...ofTable(KEYED_COUNT, true),
    ...records(key + COUNT + PAD + FIELDS, rows()),
    ...records(key + KEYED_COUNT + PAD + FIELDS, rows("|")),
    block(`${key}${FIELDS}${PAD}${COUNT}${PAD}:`, [
      ...records(key + FIELDS + PAD + COUNT, rows(), groupName),
      scoped("constant.other.count", COUNT),
    ]),
    {
      begin: raw`^\x{FEFF}?${PAD}(${NAME})${PAD}(:)`,
      beginCaptures: captures("entity.name.tag", "punctuation.separator"),
      end: LINE_END,
      patterns: values(""),
    },
    ...values("").slice(0, -1),
  ];
  return {
    name: "hce",
    displayName: "HCE",
    scopeName: "source.hce",
    fileTypes: ["hce"],
    patterns,
    repository,
  };
}
