// A proxy on standard input and output. This file carries the lines, and `Conversation` minds what they say.
import { constants } from "node:buffer";
import type { Readable, Writable } from "node:stream";
import { Conversation, type Routed } from "../../mcp/conversation.js";
import type { SelectionOptions } from "../../results/select/selection.js";
import { tell } from "../failure.js";
import { ByteLines } from "../io/byte-lines.js";
import { ServerProcess } from "../programs/server-process.js";
import { budgetCounter } from "../budget-counter.js";
import { tokenCounter } from "../tokenizer.js";

interface Flags extends SelectionOptions {
  maxTokens: number;
  maxCharacters?: number;
  toolName: string;
  only?: string[];
  except?: string[];
  verbose?: boolean;
}

/** A longer result, with what is made of it, would not fit in Node's memory. */
const LONGEST_READ = 128 * 2 ** 20;
const TOO_LONG = `it is longer than ${LONGEST_READ / 2 ** 20} MB`;
/** The bytes at each end of such a line that are searched for its id. */
const END = 300;

const warn = (message: string): void => tell(`hce mcp: ${message}`);

/** Each line with its line feed, which the last may lack. */
async function* linesOf(from: Readable): AsyncGenerator<Buffer> {
  const lines = new ByteLines();
  try {
    for await (const chunk of from) yield* lines.push(chunk as Buffer);
  } catch {
    // A stream that breaks has ended.
  }
  if (lines.size > 0) yield lines.rest();
}

/** Whether it was written. Nothing more is read until then, so nothing piles up for a reader that has stopped. */
function send(to: Writable, data: string | Buffer): Promise<boolean> {
  return new Promise((resolve) => to.write(data, (error) => resolve(!error)));
}

/** Carries lines until `from` ends. With nobody left to read, what remains is let go. */
async function relay(
  from: Readable,
  to: Writable,
  route: (line: Buffer) => Routed | Promise<Routed>,
  onEnd: () => void,
): Promise<void> {
  let isOpen = true;
  for await (const line of linesOf(from)) {
    if (!isOpen) continue;
    const { instead, answer } = await route(line);
    if (instead !== "") isOpen = await send(to, instead === undefined ? line : `${instead}\n`);
    if (answer) isOpen &&= await send(process.stdout, `${answer}\n`);
    if (!isOpen) onEnd();
  }
  onEnd();
}

export async function run([command, ...args]: string[], flags: Flags): Promise<void> {
  const conversation = new Conversation({
    ...flags,
    // The figures of --verbose are counted however small they are.
    countTokens: budgetCounter(flags.verbose ? 0 : flags.maxTokens),
    warn,
    ask: (line) => void send(server.input, `${line}\n`),
  });
  if (flags.verbose && !tokenCounter("o200k_base"))
    warn("tokens are estimated, since gpt-tokenizer is not installed");
  const server = new ServerProcess(command!, args);
  const fromClient = (line: Buffer): Routed | Promise<Routed> =>
    line.length > constants.MAX_STRING_LENGTH ? {} : conversation.fromClient(line.toString());
  const fromServer = (line: Buffer): Routed =>
    line.length > LONGEST_READ
      ? conversation.fromServerUnread(
          `${line.toString("utf8", 0, END)}\n${line.toString("utf8", line.length - END)}`,
          TOO_LONG,
        )
      : conversation.fromServer(line.toString());
  const finish = (): void => server.finish();

  void relay(process.stdin, server.input, fromClient, finish);
  try {
    [process.exitCode] = await Promise.all([
      server.ended(),
      relay(server.output, process.stdout, fromServer, finish),
    ]);
  } finally {
    process.stdin.destroy();
  }
}
