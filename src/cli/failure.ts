import { HCEError } from "../base/errors.js";
import type { Position } from "../base/place.js";
import { escapeControls } from "../base/wording.js";

export const EXIT = { badInput: 1, badUsage: 2 } as const;

/** A failure whose message is all that the user needs. */
export class CliError extends Error {
  constructor(
    message: string,
    readonly status: number = EXIT.badInput,
    /** Shown below the message, and already safe for a terminal. */
    readonly excerpt?: string,
  ) {
    super(message);
  }
}

export function errorAt(
  name: string,
  { line, column }: Position,
  reason: string,
  excerpt?: string,
): CliError {
  return new CliError(`${name}:${line}:${column}: ${reason}`, EXIT.badInput, excerpt);
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: "no such file or folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
};

/** Names the file that a system call failed on. Other errors pass through. */
export function fileError(error: unknown, action: "read" | "write", name: string): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (syscall === undefined || code === "EPIPE") return error;
  return new CliError(`cannot ${action} ${name}: ${SYSTEM_CAUSES[code!] ?? message} (${code})`);
}

/** Puts a library error in the form `file:line:column: cause`. */
export function inFile(error: unknown, name: string): unknown {
  if (!(error instanceof HCEError)) return error;
  const { code, line, column, message, excerpt } = error;
  if (line !== undefined) {
    // The place stands before the message here, so the message need not repeat it.
    const reason = message.replace(` at line ${line}, column ${column}:`, ":");
    return errorAt(name, { line, column: column! }, `${reason} [${code}]`, excerpt);
  }
  return code === "OPTION"
    ? new CliError(message, EXIT.badUsage)
    : new CliError(`${name}: ${message} [${code}]`);
}

export function tell(message: string): void {
  // On a terminal, a progress line may be standing where this one starts.
  process.stderr.write(`${process.stderr.isTTY ? "\r\x1b[K" : ""}${escapeControls(message)}\n`);
}

/** Prints a failure with no stack trace, and sets the exit status. */
export function report(error: unknown): void {
  if ((error as NodeJS.ErrnoException | undefined)?.code === "EPIPE") return;
  const failure = inFile(error, "input");
  tell(`hce: ${failure instanceof Error ? failure.message : String(failure)}`);
  if (failure instanceof CliError && failure.excerpt)
    process.stderr.write(`${failure.excerpt.replace(/^/gm, "  ")}\n`);
  process.exitCode = failure instanceof CliError ? failure.status : EXIT.badInput;
}
