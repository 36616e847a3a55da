// Where the commands keep results, and how many.
import { homedir, tmpdir, userInfo } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { shown } from "../../base/wording.js";
import { CliError, EXIT } from "../failure.js";

const DEFAULT_MEGABYTES = 500;

/** A user in a container may have no home. */
function homeFolder(): string {
  try {
    return homedir() || userInfo().homedir;
  } catch {
    return join(tmpdir(), `hce-${process.geteuid?.()}`);
  }
}

export function cacheFolder(): string {
  const { XDG_CACHE_HOME = "", LOCALAPPDATA = "" } = process.env;
  if (isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, "hce");
  if (process.platform === "win32" && isAbsolute(LOCALAPPDATA)) return join(LOCALAPPDATA, "hce", "Cache");
  return join(homeFolder(), process.platform === "darwin" ? "Library/Caches" : ".cache", "hce");
}

/** The folder that the user named, as a path that holds in any working folder. */
export function chosenFolder(flag: string | undefined): string | undefined {
  const folder = flag || process.env.HCE_STORE;
  return folder ? resolve(folder) : undefined;
}

export function maxStoredBytes(): number {
  const given = process.env.HCE_STORE_MB;
  const megabytes = given ? Number(given) : DEFAULT_MEGABYTES;
  if (megabytes > 0) return megabytes * 1e6;
  throw new CliError(`HCE_STORE_MB must be a number above 0, found ${shown(given!)}`, EXIT.badUsage);
}
