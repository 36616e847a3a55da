// Code as the users of the replaced packages write it. It is compiled against the installed package.
import {
  decode,
  decodeLenient,
  decodeStream,
  encode,
  HCEDecoder,
  HCEEncoder,
  type HCEOptions,
} from "hce-format";
import { toCsv } from "hce-format/csv";
import CsvBuilder, { type CsvBuilderOptions } from "hce-format/csv-builder";
import {
  createObjectCsvWriter,
  type CsvWriter,
  type ObjectCsvWriterParams,
  type ObjectMap,
} from "hce-format/csv-writer";
import JStoCSV, { type JStoCSVField } from "hce-format/jstocsv";
import { type Document, evaluate, parse, visit } from "hce-format/parser";
import { replyFormat, type ReplySchema } from "hce-format/reply";
import { checkEncoder } from "hce-format/testing";

const options: HCEOptions = {
  fieldDelimiter: "\t",
  recordDelimiter: "\n",
  nestedDelimiter: ",",
  missingValue: "-",
  typeField: "kind",
  indent: 2,
};
const decoded = new HCEDecoder(options).decode(
  new HCEEncoder(options).encode([{ kind: "cat", id: 1 }], "pets"),
);
export const id: number = decoded.pets[0].id + Object.values(decoded)[0].length;
export const tree: Document = parse(encode(decode("1")));

const params: ObjectCsvWriterParams = { path: "pets.csv", header: [{ id: "id", title: "Id" }] };
export const writer: CsvWriter<ObjectMap<unknown>> = createObjectCsvWriter(params);
export const text: string =
  toCsv(decoded.pets) +
  new CsvBuilder({ headers: "id" }).virtual("id", (pet) => pet.id).getHeaders() +
  new JStoCSV([{ path: "id", fn: (value) => value + 1 }]).generateString(decoded.pets);
export const check = checkEncoder(encode, { profile: "classic" });

interface User {
  id: number;
}
export const users = (text: string): User[][] => [
  decode(text) as User[],
  decode<User[]>(text),
  decodeLenient<User[]>(text).value,
  evaluate<User[]>(parse(text)),
  new HCEDecoder().decode<{ users: User[] }>(text).users,
];
export const streamed: AsyncIterable<User> = decodeStream<User>("[]");

export const builderOptions: CsvBuilderOptions = { headers: ["id"] };
export const field: JStoCSVField = { path: "id" };
export class Shouting extends JStoCSV {
  override generateLines(data: unknown[]): string[] {
    return super.generateLines(data).map((line) => line.toUpperCase());
  }
}

declare const schema: ReplySchema<{ tags: string[]; users: User[] }>;
export const parsed: Promise<User[]> = replyFormat(schema)
  .parse("")
  .then(({ value }) => value.users);
export const typed: AsyncIterable<User> = replyFormat(schema).stream([""]);

// With locations, no node needs a check for them.
visit(parse("[0](a):", { locations: true }), {
  field: (node) => void (node.nameLocation.start + node.location.end),
});
