// Which field of the schema a written key is.
import { shown } from "../../base/wording.js";
import { type ObjectShape, optionsOf, type ShapeField, type ValueShape } from "../schema/shape.js";
import type { Note } from "../extract/repairs.js";
import { itemOf, takesBareList } from "./takes.js";
import { isBare, type List, type Member, type Members, type Written } from "./written.js";

/** `First Name`, `first_name` and `**firstName**?` are all `firstname`. */
export function folded(name: string): string {
  return name
    .normalize()
    .toUpperCase()
    .toLowerCase()
    .replace(/[\s_*`-]|\?$/g, "");
}

const indexes = new WeakMap<ShapeField[], Map<string, ShapeField>>();

/** The instructions write an optional key as `name?`, so that is its name too. */
export function exactField({ fields }: ObjectShape, key: string): ShapeField | undefined {
  let index = indexes.get(fields);
  if (index === undefined) {
    const marked = fields
      .filter((field) => field.optional)
      .map((field) => [`${field.name}?`, field] as const);
    indexes.set(
      fields,
      (index = new Map([...marked, ...fields.map((field) => [field.name, field] as const)])),
    );
  }
  return index.get(key);
}

const only = <Item>(items: Item[]): Item | undefined => (items.length === 1 ? items[0] : undefined);

/** In any letter case, unless the schema allows other keys. */
export function fieldNamed(shape: ObjectShape, key: string): ShapeField | undefined {
  const exact = exactField(shape, key);
  if (exact || (shape.rest && shape.rest.type !== "any")) return exact;
  const name = folded(key);
  return only(shape.fields.filter((field) => folded(field.name) === name));
}

/** The field of that name in any object that a value may be. */
export function knownField(shape: ValueShape, key: string): ShapeField | undefined {
  return optionsOf(shape)
    .map((option) => (option.type === "object" ? fieldNamed(option, key) : undefined))
    .find(Boolean);
}

/** Whether an object is one of a list's records, and not a key round the list or the start of a record that was cut. */
export function isRecordOf({ members, isOpen }: Members, item: ValueShape): boolean {
  const { key, value } = only(members) ?? {};
  const isWrapper =
    value?.kind === "list" && value.items.every(({ kind }) => kind === "object" || kind === "record");
  if (isOpen || (isWrapper && (value.items.length > 0 || !knownField(item, key ?? "")))) return false;
  return members.some((member) => member.key !== null && knownField(item, member.key));
}

function takesTable({ shape }: ShapeField, { head }: List): boolean {
  return optionsOf(shape).some(
    (option) =>
      option.type === "array" && (head?.columns.some(({ name }) => knownField(option.item, name)) ?? true),
  );
}

const keySets = new WeakMap<readonly Member[], { keys: Set<string>; count: number }>();

/** The keys of members, to which a stream may add. They are kept, since a model that loops writes thousands. */
function keysOf(members: readonly Member[]): Set<string> {
  const known = keySets.get(members) ?? { keys: new Set<string>(), count: 0 };
  keySets.set(members, known);
  for (; known.count < members.length; known.count++) {
    const { key } = members[known.count]!;
    if (key !== null) known.keys.add(key);
  }
  return known.keys;
}

/** A member's field, by its name. A table with no name, or a wrong one, goes to the one unfilled list that has its columns. */
export function fieldOf(
  { key, value }: Member,
  members: readonly Member[],
  shape: ObjectShape,
): ShapeField | undefined {
  const field = key === null ? undefined : fieldNamed(shape, key);
  // `Name` beside `name` is another key.
  if (field)
    return field.name === key || key === `${field.name}?` || !keysOf(members).has(field.name)
      ? field
      : undefined;
  if (value?.kind !== "list" || (key !== null && (!value.head || shape.rest))) return undefined;
  const isGiven = (one: ShapeField): boolean =>
    [...keysOf(members)].some((other) => fieldNamed(shape, other) === one);
  return only(shape.fields.filter((one) => takesTable(one, value) && !isGiven(one)));
}

/** Whether a key is a field of the object, and of no record in one of its lists. */
export function isOwnKey(shape: ObjectShape, key: string): boolean {
  const isOfRecord = shape.fields.some((field) => knownField(itemOf(field.shape), key));
  return fieldNamed(shape, key) !== undefined && !isOfRecord;
}

/** The object that a list stands for: `[{…}]`, or a dash before each field. */
function objectIn({ items, head, hasDashes, offset }: List, shape: ObjectShape): Members | undefined {
  if (head || items.length > (hasDashes ? shape.fields.length : 1)) return undefined;
  if (!items.every((item) => item.kind === "object")) return undefined;
  const members = items.flatMap((item) => item.members);
  const isOneObject = items.length === 1 || members.length === items.length;
  return isOneObject && isOwnKey(shape, members[0]?.key ?? "")
    ? { kind: "object", offset, members }
    : undefined;
}

/** Takes off a key that the model put round its whole answer, or gives a lone list the object that it belongs in. */
export function fitRoot(root: Written, shape: ValueShape, notes: Note[] = []): Written {
  if (root.kind === "list" && shape.type === "object") {
    const { offset } = root;
    const object = objectIn(root, shape);
    if (object)
      notes.push({ code: "SLIP", reason: "wrapper", offset, message: "read a list as the one object" });
    return object ?? { kind: "object", offset, members: [{ key: null, offset, value: root }] };
  }
  const { key, value, offset } = (root.kind === "object" && only(root.members)) || ({} as Partial<Member>);
  if (typeof key !== "string" || value === undefined) return root;
  const isWrapper =
    shape.type === "object"
      ? !shape.rest &&
        !fieldNamed(shape, key) &&
        value.kind === "object" &&
        value.members.some((inner) => inner.key !== null && fieldNamed(shape, inner.key))
      : (value.kind === "list" || (isBare(value) && value.text.includes(",") && takesBareList(shape))) &&
        optionsOf(shape).every(({ type }) => type !== "object" && type !== "any") &&
        !(shape.type === "array" && isRecordOf(root as Members, shape.item));
  if (isWrapper)
    notes.push({
      code: "SLIP",
      reason: "wrapper",
      offset: offset!,
      message: `left out the key ${shown(key)} round the answer`,
    });
  return isWrapper ? value : root;
}

/** The list at a path of the schema, as far as it is written. */
export function listAt(
  node: Written | undefined,
  shape: ValueShape,
  [step, ...rest]: readonly string[],
): List | undefined {
  if (step === undefined) return node?.kind === "list" ? node : undefined;
  if (node?.kind !== "object" || shape.type !== "object") return undefined;
  const member = node.members.find((one) => fieldOf(one, node.members, shape)?.name === step);
  return member && listAt(member.value, exactField(shape, step)!.shape, rest);
}
