import { isDeepStrictEqual } from "node:util";
import { decodeGeneric, encodeGeneric } from "@blackwell-systems/gcf";
import * as toon from "@toon-format/toon";
import { TRON } from "@tron-format/tron";
import * as tson from "@zenoaihq/tson";
import { hce } from "./built.js";

export interface Format {
  name: string;
  encode(value: unknown): string;
  decode(text: string): unknown;
}

export const HCE: Format = {
  name: "HCE",
  encode: (value) => hce.encode(value),
  decode: (text) => hce.decode(text),
};

export const ROWS: Format = {
  name: "HCE rows",
  encode: (value) => hce.encode(value, { style: "rows" }),
  decode: (text) => hce.decode(text),
};

export const PROMPT: Format = {
  name: "`toPrompt`",
  encode: (value) => hce.toPrompt(value),
  decode: (text) => hce.decodeLenient(text).value,
};

export const OURS: Format[] = [HCE, ROWS, PROMPT];

export const PEERS: Format[] = [
  { name: "TOON", encode: (value) => toon.encode(value), decode: (text) => toon.decode(text) },
  { name: "GCF", encode: (value) => encodeGeneric(value), decode: (text) => decodeGeneric(text) },
  { name: "TRON", encode: (value) => TRON.stringify(value), decode: (text) => TRON.parse(text) },
  {
    name: "TSON",
    encode: (value) => tson.dumps(value as Parameters<typeof tson.dumps>[0]),
    decode: (text) => tson.loads(text),
  },
];

/** A peer may give a Map for an object, which loses nothing. */
function plain(value: unknown): unknown {
  return JSON.parse(
    JSON.stringify(value, (_, item: unknown) => (item instanceof Map ? Object.fromEntries(item) : item)),
  );
}

/** Says whether a peer's text reads back. For ours, a loss ends the run. */
export function roundTrips(format: Format, text: string, value: unknown): boolean {
  if (!PEERS.includes(format)) {
    if (!isDeepStrictEqual(format.decode(text), value)) throw new Error(`${format.name} lost a value`);
    return true;
  }
  try {
    return isDeepStrictEqual(plain(format.decode(text)), value);
  } catch {
    return false;
  }
}
