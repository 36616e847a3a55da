// The package as it is shipped, with the types of its source.
const load = <Module>(path: string): Promise<Module> =>
  import(new URL(`../../dist/esm/${path}.js`, import.meta.url).href) as Promise<Module>;

export const hce = await load<typeof import("../../src/index.js")>("index");
export const reply = await load<typeof import("../../src/reply.js")>("reply");
export const csv = await load<typeof import("../../src/csv/index.js")>("csv/index");
export const csvWriter =
  await load<typeof import("../../src/csv/csv-writer/index.js")>("csv/csv-writer/index");
export const { default: CsvBuilder } =
  await load<typeof import("../../src/csv/csv-builder/index.js")>("csv/csv-builder/index");
export const { default: JStoCSV } =
  await load<typeof import("../../src/csv/jstocsv/index.js")>("csv/jstocsv/index");
export const tools = await load<typeof import("../../src/tools.js")>("tools");
