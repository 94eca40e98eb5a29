import { execFileSync } from "node:child_process";

/** What the command line prints. `npm test` names the program that it built, to spare a second build. */
export function runCommand(words: string[]): string {
  const built = process.env.ETASCOPE_TEST_COMMAND;
  const [program, ...first] = built ? [built] : ["cargo", "run", "--quiet", "--"];
  return execFileSync(program, [...first, ...words], { encoding: "utf8", stdio: "pipe" });
}
