import { describe, expect, test } from "vitest";
import { decode, encode, HCEDecoder, HCEEncoder } from "../../src/index.js";
import { checkDecoder, checkEncoder, CheckFailure } from "../../src/testing/index.js";
import { encoderWith, FAULTS } from "./faulty-encoders.js";

const failureOf = (check) =>
  check.then(
    () => expect.unreachable("the check passed"),
    (error) => error,
  );

describe("checkEncoder", () => {
  test.each([
    ["the sample encoder with no fault", encoderWith(undefined), {}],
    ["encode, made async", async (value) => encode(value), { beyondJson: true }],
    ["HCEEncoder on the classic profile", (value) => new HCEEncoder().encode(value), { profile: "classic" }],
    [
      "encode in a dialect",
      (value) => encode(value, { fieldDelimiter: "\t" }),
      { dialect: { fieldDelimiter: "\t" } },
    ],
  ])("passes %s", async (_, encoder, options) => {
    expect(await checkEncoder(encoder, { seed: 1, ...options })).toEqual({ runs: 200, seed: 1 });
  });

  test.each(FAULTS)("finds and shrinks: %s", async (fault) => {
    for (const seed of [1, 2, 3, 4, 5, 6, 7, 8]) {
      const failure = await failureOf(checkEncoder(encoderWith(fault), { runs: 60, seed }));
      expect(failure).toBeInstanceOf(CheckFailure);
      expect(JSON.stringify(failure.input).length).toBeLessThan(50);
      expect(failure.text.split("\n").length).toBeLessThan(4);
    }
  });

  test("a failure gives the input, text, path and seed", async () => {
    const failure = await failureOf(checkEncoder(encoderWith("null written as absent"), { seed: 3 }));
    const [[key]] = Object.entries(failure.input[0]);
    expect(failure).toMatchObject({
      input: [{ [key]: null }],
      text: `[1]("${key}"):\n  ~`,
      path: `$[0].${key}`,
      seed: 3,
    });
    expect(failure.message).toMatch(/expected null, found nothing\nInput:\n.*\nText:\n[^]*Seed: 3/);
  });

  test("a classic case stays classic as it shrinks", async () => {
    const { input } = await failureOf(checkEncoder(() => "oops", { seed: 1, profile: "classic" }));
    expect(Object.values(input)).toEqual([[expect.objectContaining({ type: expect.any(String) })]]);
  });

  test.each([
    ["bad text", () => "[1](a", /not valid HCE/],
    ["a throw", () => JSON.parse("{"), /The encoder failed/],
    ["no text", () => undefined, /returned nothing/],
    ["a hang", () => new Promise(() => undefined), /no answer within 5 ms/],
    [
      "an encoder that empties its argument",
      (value) => encode(Array.isArray(value) ? ((value.length = 0), value) : value),
      /another value/,
    ],
  ])("reports %s", async (_, encoder, message) => {
    expect(await failureOf(checkEncoder(encoder, { seed: 1, timeout: 5 }))).toMatchObject({
      name: "CheckFailure",
      message: expect.stringMatching(message),
    });
  });
});

describe("checkDecoder", () => {
  test("passes our decoders", async () => {
    expect(await checkDecoder(decode, { seed: 1 })).toEqual({ runs: 200, seed: 1 });
    expect(
      await checkDecoder(async (text) => new HCEDecoder().decode(text), { seed: 1, profile: "classic" }),
    ).toEqual({ runs: 200, seed: 1 });
  });

  const ignoringCounts = (text) => {
    try {
      return decode(text);
    } catch (error) {
      if (error.code !== "RECORD_COUNT") throw error;
      return [];
    }
  };
  test.each([
    ["checks no counts", ignoringCounts, /accepted a text with/],
    ["knows only LF", (text) => decode(text.replaceAll("\r", "?")), /failed|another value/],
    [
      "drops null",
      (text) => JSON.parse(JSON.stringify([decode(text)], (_, item) => item ?? undefined))[0],
      /expected null/,
    ],
  ])("finds a decoder that %s", async (_, decoder, message) => {
    expect(await failureOf(checkDecoder(decoder, { seed: 1 }))).toMatchObject({
      name: "CheckFailure",
      message: expect.stringMatching(message),
    });
  });
});

test.each([
  {},
  { fieldDelimiter: "\t", recordDelimiter: "\n", missingValue: "N/A" },
  { fieldDelimiter: "§", nestedDelimiter: ":" },
])("a sound decoder passes every fixed case in the dialect %j", async (dialect) => {
  const result = await checkDecoder((text) => decode(text, dialect), { dialect, profile: "hce2", seed: 1 });
  expect(result.notice).toBeUndefined();
});

test("a check that tested no `of` table says so", async () => {
  expect((await checkDecoder(decode, { runs: 5 })).notice).toContain("hce2");
  expect((await checkEncoder(encode, { runs: 5 })).notice).toContain("no `of` table");
});

test("the order of keys can be left unchecked", async () => {
  const sorting = (text) =>
    JSON.parse(
      JSON.stringify(decode(text), (_, item) =>
        item?.constructor === Object
          ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
          : item,
      ),
    );
  const options = { runs: 30, seed: 2 };
  await expect(checkDecoder(sorting, options)).rejects.toMatchObject({
    name: "CheckFailure",
    message: expect.stringContaining("V8"),
  });
  expect(await checkDecoder(sorting, { ...options, keyOrder: false })).toEqual(options);
});
