// Results kept in files, so that one command can read what another one showed.
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";

/** Nothing else becomes part of a file's name. */
const ID = /^r[0-9a-f]{12}$/;
/** A result, or a draft of one. The folder may hold other files, which are never touched. */
const OWN_NAME = /^r[0-9a-f]{12}\.hce-result(?:\.[0-9a-f]{8}\.tmp)?$/;

/** Every result is listed at each write, so their number is bounded too. */
const MAX_FILES = 2000;
/** An older draft was left by a process that was killed. */
const DRAFT_MILLISECONDS = 10 * 60_000;

interface OwnFile {
  path: string;
  size: number;
  usedAt: number;
}

/** In a shared folder, another user may have made a file of the same name. Windows has no user ids. */
const isOurs = (stats: fs.Stats | undefined): stats is fs.Stats =>
  stats?.isFile() === true && stats.uid === (process.geteuid?.() ?? stats.uid);

const isDraft = ({ path }: OwnFile): boolean => path.endsWith(".tmp");

/** Housekeeping may fail: another process got there first, or the folder is read-only. */
function tidy(step: () => void): void {
  try {
    step();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === undefined) throw error;
  }
}

/** It takes no lock. An id follows from the contents, so two writers of one file write the same, and each renames its own draft. */
export class FileStore {
  constructor(
    readonly folder: string,
    private readonly maxBytes: number,
  ) {}

  get(id: string): string | undefined {
    if (!ID.test(id)) return undefined;
    const path = this.pathOf(id);
    try {
      if (!isOurs(fs.lstatSync(path))) return undefined;
      tidy(() => fs.utimesSync(path, new Date(), new Date()));
      return fs.readFileSync(path, "utf8");
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
      throw error;
    }
  }

  set(id: string, json: string): void {
    if (!ID.test(id)) throw new Error(`${JSON.stringify(id)} is not the id of a result`);
    if (Buffer.byteLength(json) > this.maxBytes)
      throw new Error(`it is larger than the whole store, ${this.maxBytes / 1e6} MB`);
    const path = this.pathOf(id);
    const draft = `${path}.${randomBytes(4).toString("hex")}.tmp`;
    fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    try {
      fs.writeFileSync(draft, json, { flag: "wx", mode: 0o600 });
      fs.renameSync(draft, path);
    } finally {
      tidy(() => fs.unlinkSync(draft));
    }
    tidy(() => this.makeRoom(path));
  }

  private pathOf(id: string): string {
    return join(this.folder, `${id}.hce-result`);
  }

  private ownFiles(): OwnFile[] {
    const names = fs.readdirSync(this.folder).filter((name) => OWN_NAME.test(name));
    return names.flatMap((name) => {
      const path = join(this.folder, name);
      const stats = fs.lstatSync(path, { throwIfNoEntry: false });
      return isOurs(stats) ? [{ path, size: stats.size, usedAt: stats.mtimeMs }] : [];
    });
  }

  /** The least recently used go first, and never the one just written. */
  private makeRoom(written: string): void {
    const files = this.ownFiles().sort((left, right) => right.usedAt - left.usedAt);
    const abandoned = files.filter((file) => isDraft(file) && Date.now() - file.usedAt > DRAFT_MILLISECONDS);
    let bytes = files.find(({ path }) => path === written)?.size ?? 0;
    const surplus = files
      .filter((file) => !isDraft(file) && file.path !== written)
      .filter(({ size }, index) => (bytes += size) > this.maxBytes || index + 1 >= MAX_FILES);
    for (const { path } of [...abandoned, ...surplus]) tidy(() => fs.unlinkSync(path));
  }
}
