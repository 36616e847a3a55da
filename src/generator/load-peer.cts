// CommonJS in both builds, because only `require` can load an optional package synchronously.

const VERSIONS = { peggy: "3.0.2", "ts-pegjs": "4.2.2" };

export function loadPeer(name: keyof typeof VERSIONS): unknown {
  try {
    require.resolve(name);
  } catch (cause) {
    const packages = Object.entries(VERSIONS).map((entry) => entry.join("@"));
    const install = `npm install --save-dev ${packages.join(" ")}`;
    const error = new Error(`Generating a parser needs ${name}, which is not installed. Run: ${install}`, {
      cause,
    });
    throw Object.assign(error, { code: "MISSING_PEER" });
  }
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require(name);
}
