// What a field's name says of it. These are plain English words, and none belongs to one API.

/** A person wants to know what a record is, its state, who, when and how much. */
export type Role = "name" | "text" | "state" | "kind" | "who" | "when" | "amount" | "place" | "id" | "link";

const WORDS: [role: Role | undefined, points: number, words: string][] = [
  ["name", 4, "name title subject summary headline message login username filename"],
  [
    "text",
    3,
    "text input output log stdout stderr description body content overview snippet question answer label path address",
  ],
  ["text", 2, "comment note detail file command query caption"],
  ["state", 4, "status state severity error conclusion outcome phase"],
  ["state", 3, "reason level priority result action success failed failure health warning"],
  ["kind", 2.5, "type kind category tag version rule method event"],
  [
    "kind",
    1.5,
    "active enabled required ready passed cancelled canceled paid done change image role code language license model",
  ],
  ["who", 2.5, "author owner user assignee creator sender from to customer email actor"],
  ["when", 3, "date time timestamp created due start published"],
  ["when", 2, "updated modified started creation end year"],
  ["when", 1, "ended finished completed closed last"],
  ["amount", 3, "amount total price cost balance value"],
  ["amount", 2, "count quantity score rating size duration currency line latest current"],
  ["amount", 1, "rate average percent probability unit high low"],
  [
    "place",
    1.5,
    "place coordinate city country region location host ip port namespace branch zone project group",
  ],
  ["id", 1, "id key number num uuid uid sha hash identifier slug"],
  ["link", 0, "url uri link href"],
  [
    undefined,
    -1.5,
    "permission header index offset raw html format color colour width height default previous prior before has can allow",
  ],
  [
    undefined,
    -3,
    "etag checksum fingerprint digest signature token revision rev schema self class internal cache",
  ],
  [undefined, -3, "avatar icon thumbnail template legacy annotation managed"],
];
/** An object under one of these only wraps the record's own fields. */
const WRAPPER =
  /^(?:data|body|result|response|item|record|row|hit|entry|entrie|value|attribute|field|propertie|source|node|edge|metadata|spec|status|state|detail|info|payload)$/;
/** Beside a list, these say how long it is or how to get the rest. */
const PAGING = /^(?:total|count|next|cursor|more|page|after|token|error|warning|truncated|incomplete)$/;
/** A last word that only says how the one before it is measured. */
const SUFFIX = /^(?:at|on|utc|ms|sec|second|str|string|iso)$/;
/** A first word that does not narrow the last. */
const NEUTRAL = /^(?:display|full|short|is)$/;
const WORD = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\p{L}+/gu;

export interface Meaning {
  role: Role | undefined;
  points: number;
  /** What its words are worth, whatever their number. */
  vocabulary: number;
  /** Its words, in small letters and without a plural's `s`. */
  words: string[];
  isWrapper: boolean;
  isPaging: boolean;
}

let known: Map<string, { role: Role | undefined; points: number }> | undefined;

function lookUp(word: string): { role: Role | undefined; points: number } | undefined {
  known ??= new Map(
    WORDS.flatMap(([role, points, words]) => words.split(" ").map((one) => [one, { role, points }])),
  );
  return known.get(word);
}

function wordsOf(key: string): string[] {
  return (key.slice(-60).match(WORD) ?? []).map((word) => {
    const small = word.toLowerCase();
    if (small.length <= 3 || lookUp(small)) return small;
    return small.endsWith("es") && lookUp(small.slice(0, -2)) && !lookUp(small.slice(0, -1))
      ? small.slice(0, -2)
      : small.replace(/(?<!s)s$/, "");
  });
}

/** The last word says what a field is. Those before it narrow that, so each makes it less likely to be asked for. */
export function meaningOf(key: string, ownerKey = ""): Meaning {
  // `orderId` in `orders` is just its id.
  const [all, owner] = [wordsOf(key), wordsOf(ownerKey)];
  const words = all.filter((word, place) => place === all.length - 1 || !owner.includes(word));
  const core = words.length > 1 && SUFFIX.test(words.at(-1)!) ? words.slice(0, -1) : words;
  const head = lookUp(core.at(-1) ?? "");
  const before = core
    .slice(0, -1)
    .filter((word) => !NEUTRAL.test(word) && (word !== "date" || head?.role !== "when"))
    .map((word) => lookUp(word)?.points ?? 0);
  const [best, worst] = [Math.max(0, ...before), Math.min(0, ...before)];
  const own = words.length === 0 && key !== "" ? -1.5 : (head?.points ?? 0);
  // A link's `html` says that it is for people.
  const vocabulary =
    own + (own > 0 ? best / 8 : best / 2) + (head?.role === "link" && worst > -2 ? 0 : worst);
  return {
    role: head?.role ?? (core !== words && words.at(-1) === "at" ? "when" : undefined),
    points: vocabulary - before.length * (own > 2 ? 0.9 : own > 0 ? 0.5 : 0.3),
    vocabulary,
    words,
    isWrapper: core.length === 1 && WRAPPER.test(core[0]!),
    isPaging: words.some((word) => PAGING.test(word)),
  };
}
