import { execSync } from "node:child_process";

/** The command and the package are tested as they are shipped. */
export default function setup() {
  if (!process.env.HCE_SKIP_BUILD) execSync("npm run --silent build", { stdio: "inherit" });
}
