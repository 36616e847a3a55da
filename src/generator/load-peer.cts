// CommonJS in both builds, because only `require` can load an optional package synchronously.

const GENERATOR_PEERS = "peggy@3.0.2 ts-pegjs@4.2.2";

/** Looks beside this package, and then in the working folder, where a user of a global install puts it. */
export function findPeer(name: string): unknown {
  for (const options of [undefined, { paths: [process.cwd()] }]) {
    let path: string;
    try {
      path = require.resolve(name, options);
    } catch {
      continue;
    }
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require(path);
  }
  return undefined;
}

export function loadPeer(name: "peggy" | "ts-pegjs"): unknown {
  const peer = findPeer(name);
  if (peer !== undefined) return peer;
  const error = new Error(
    `Generating a parser needs ${name}, which is not installed. Run: npm install --save-dev ${GENERATOR_PEERS}`,
  );
  throw Object.assign(error, { code: "MISSING_PEER" });
}
