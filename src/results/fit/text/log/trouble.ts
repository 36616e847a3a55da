// How strongly a line reports trouble, by the words and marks that programs use for it.

/** From least to most. A verdict is a count of failures, or how a whole run ended. */
export const TROUBLE = { none: 0, warning: 1, mention: 2, report: 3, verdict: 4, exit: 5 } as const;
export type Trouble = (typeof TROUBLE)[keyof typeof TROUBLE];

/** Only so much of a line is judged, so that no pattern here can be slow. */
export const JUDGED_LENGTH = 1000;

const anyOf = (flags: string, ...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), flags);

/** Whole words, and not parts of a path, an option or a name such as `error-stack` or `on_error`. */
const words = (pattern: RegExp): RegExp =>
  new RegExp(String.raw`(?<![\w/\\@$-]|\w\.)(?:${pattern.source})(?![\w/\\@=]|[.-]\w)`);

const EXIT = anyOf(
  "i",
  /\b(?:exit(?:ed|ing)?|return(?:ed)?)(?: with)?(?: \w+)?[ _-]?(?:code|status|value)\W{1,3}[1-9]/,
  /\bexited (?:with )?\(?[1-9]|\bnon-?zero (?:exit|code|status|return)|\*\*\* .*error \d/,
);

const VERDICT = anyOf(
  "i",
  /(?<![\w.:/#-])[1-9]\d* (?:(?:tests?|specs?|suites?|checks?|examples?|files?|tasks?|previous) )?(?:failed|failing|failures?|errors?|problems?|issues?|offenses?)\b(?![:/-]| to )/,
  /\b(?:failures|errors|failed)(?:: +|=)[1-9]\d*(?:[,;)]|$| +\w+[:=])|^\W{0,3}fail [1-9]\d*$/,
  /\b(?:build|tests?|compilation|job|run|result:) (?:failed|failure)\b/,
);

const REPORT = anyOf(
  "",
  words(
    /ERROR|ERR!|FAIL(?:ED|URE)?|FATAL|CRITICAL|SEVERE|PANIC|Traceback|Caused by|Segmentation fault|Killed/,
  ),
  /(?<![\w/.:-])(?:[Ee]rror|[Ff]atal|[Pp]anic|[Ff]ailure|[Ee]xception)(?: ?[[(]?[A-Z]{1,5}-?\d+[\])]?|\[[\w-]+\]| [\w/]+)?(?::(?!:)|\])/,
  /\b[A-Z]\w{0,60}(?:Error|Exception)(?::(?!:)| \[\w+\]:|$)|\bERR_[A-Z]/,
  /(?:^|[:|\]] |\d:\d+ )\s*(?:\w+ )?(?:[Ee]rror|not ok) |^E(?: {2,}|: |\d{4} )|\.{3} ?Failed$|^\s*Failed \S+ \[/,
  /(?:^|\s)(?:[✕✗✘✖×❌⨯]\s|● \S+ \S)|\blevel"?[=:] ?"?(?:error|fatal)/,
  /\b(?:panicked at|undefined reference|[Oo]ut of memory|core dumped|[Aa]ssertion\b.{0,80} failed)/,
);

/** A message at a place in a file, as compilers and linters write it. */
const DIAGNOSTIC = /^\s*\S+\.\w{1,6}(?::\d+(?::\d+)?|\(\d+,\d+\)): (?!note|in |\s)/;

const MENTION = anyOf(
  "i",
  words(/errors?|fail(?:s|ed|ing|ures?)?|fatal|exception|crash(?:ed)?|abort(?:ed|ing)?|killed|cancell?ed/),
  words(/can(?:no|')t|could(?: no|n')t|unable to|(?:does|did)(?: no|n')t (?:exist|match)|not found|no such/),
  words(
    /denied|refused|rejected|forbidden|unauthori[sz]ed|unreachable|timed out|exceeded|no space left|deadlock/,
  ),
  words(
    /invalid|unexpected|unresolved|unrecogni[sz]ed|unsupported|missing|mismatch|conflict|violat(?:es|ion)/,
  ),
  /^\W*(?:expected\b(?! ?[=.(])|(?:received|actual)(?: \w+)?:\s+\S)|\bHTTP\/[\d.]+"? 5\d\d\b|\bstatus\W{1,3}5\d\d\b/,
);

const WARNING = /(?<![\w/-])warn(?:ing)?\b(?![/-])|\wWarning:|\bdeprecated\b|⚠|\bHTTP\/[\d.]+"? 4\d\d\b/i;
/** It says of itself that it is no error, whatever words follow. */
const LOW_LEVEL =
  /^.{0,40}?(?:\b(?:[Ww]arning[:\]]|WARN(?:ING)?\b|DEBUG\b|TRACE\b)|\blevel"?[=:] ?"?(?:warn|debug))/;
const PASSED =
  /^(?:\S+ ){0,2}\s*(?:[✓✔√]|(?:(?<!\bnot +)ok|PASS(?:ED)?:?|SKIP(?:PED)?:?|X(?:FAIL|PASS))\s)|^\[ +OK \] |\s(?:\.\.\. ok$|PASSED\b|SKIPPED\b|XFAIL\b)/;
const NO_TROUBLE =
  /\b(?:0|no|without) (?:tests? )?(?:errors?|fail\w*|warnings?)\b|\b(?:errors?|fail\w*|warnings?)"?[:= ] *(?:0|false|null|none)\b(?!\.\d)/gi;
/** A line of a script or of source code only speaks of errors. */
const CODE = /^\s*(?:\+ )?(?:echo|printf|if|elif|except|catch|def|function|import|\/\/|\d+ +\|) /;

/** Nearly every line is quiet, and this spares it the other tests. */
const MAY_BE_TROUBLE =
  /err|fail|fatal|panic|exc|exit|return|zero|warn|deprec|crit|severe|trace|cause|fault|kill|crash|abort|cancel|not|n't|no s|unable|denied|refus|reject|forbid|un[aers]|timed|dead|inval|mis[sm]|confl|viol|expected|received|actual|undef|memory|dump|probl|issue|offen|\b[45]\d\d\b|\d\)?: |^E[ :\d]|[✕✗✘✖×❌⨯●⚠]/i;
const RED = /\x1b\[(?:\d+;){0,2}[39]1(?:;\d)?m[^\x1b]*\p{L}{3}/u;

function levelOf(line: string): Trouble {
  if (EXIT.test(line)) return TROUBLE.exit;
  if (VERDICT.test(line)) return TROUBLE.verdict;
  if (REPORT.test(line)) return TROUBLE.report;
  if (MENTION.test(line) || DIAGNOSTIC.test(line)) return TROUBLE.mention;
  return WARNING.test(line) ? TROUBLE.warning : TROUBLE.none;
}

/** `line` is clean, and `raw` is the same with its colours. */
export function troubleOf(line: string, raw = ""): Trouble {
  const start = line.slice(0, JUDGED_LENGTH);
  const level = MAY_BE_TROUBLE.test(start) ? levelOf(start.replace(NO_TROUBLE, "")) : TROUBLE.none;
  if (level === TROUBLE.none) return RED.test(raw.slice(0, JUDGED_LENGTH)) ? TROUBLE.warning : level;
  if (PASSED.test(start)) return TROUBLE.none;
  if (CODE.test(start)) return TROUBLE.warning;
  const isPlayedDown = level > TROUBLE.warning && level < TROUBLE.verdict && LOW_LEVEL.test(start);
  return isPlayedDown ? ((level - 1) as Trouble) : level;
}

export const isPassed = (line: string): boolean => PASSED.test(line.slice(0, JUDGED_LENGTH));

export const isMarkedAsError = (line: string): boolean => REPORT.test(line.slice(0, JUDGED_LENGTH));

/** Whether it says what went wrong, and not only that something did. */
export const saysWhat = (line: string): boolean =>
  DIAGNOSTIC.test(line) || MENTION.test(line.replace(REPORT, ""));
