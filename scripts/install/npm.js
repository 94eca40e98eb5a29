// The npm package: its page, and its functions in Node and in a Vite app, with their types.
import { accessSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../setup/programs.js";
import { checkPage, withPage } from "./browser.js";
import { checkBits, ETA, FILES, runIn, whileServing } from "./job.js";

const PROGRAM = `import { partition, score, sweep } from "etascope";
const files = ${JSON.stringify(FILES)};
const options = { attributes: ["team"], eta: ${ETA} };
const found = await partition(files, options);
const scored = await score(files, { ...options, partition: found.nodes });
const { segments } = await sweep(files, { attributes: ["team"] });
const last = segments[segments.length - 1].codelength;
export const bits: number[] = [found.codelength.total, scored.codelength.total, last.inter + last.intra];
// @ts-expect-error The types must know what η is.
export const wrong = () => partition(files, { eta: "high" });
`;
const PAGE = `<!doctype html><meta charset="utf-8"><script type="module">
import { bits } from "./job.ts";
document.body.dataset.bits = JSON.stringify(bits);
</script>`;

/** @param {string} folder */
export async function tarball(folder) {
  runIn(ROOT, ["npm", "pack", "--silent", "--pack-destination", folder]);
  const [packed] = readdirSync(folder);
  const folders = (process.env.PATH ?? "").split(delimiter);
  const withoutRust = folders.filter((each) => !/cargo|rustup/.test(each)).join(delimiter);
  await installAndRun(folder, [`./${packed}`], { PATH: withoutRust });
}

/** @param {string} folder */
export function npmGit(folder) {
  // npm 12 refuses git without this flag, and npm 10 ignores it.
  return installAndRun(folder, ["--allow-git=root", `git+${pathToFileURL(ROOT).href}`]);
}

/**
 * @param {string} folder
 * @param {string[]} source
 * @param {Record<string, string>} [env]
 */
async function installAndRun(folder, source, env) {
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  runIn(folder, ["npm", "install", "--no-audit", ...source, "vite@8", "typescript@7"], env);
  accessSync(join(folder, "node_modules/etascope/dist/licences.txt"));
  const page = ["npx", "etascope", "--port", "0"];
  await whileServing(folder, page, (address) => checkPage({ folder, address }));

  writeFileSync(join(folder, "job.ts"), PROGRAM);
  const strict = ["--strict", "--module", "nodenext", "--target", "es2022", "--outDir", "node"];
  runIn(folder, ["npx", "tsc", ...strict, "job.ts"]);
  const print = "console.log(JSON.stringify((await import('./node/job.js')).bits))";
  JSON.parse(runIn(folder, ["node", "--input-type=module", "-e", print], env)).forEach(checkBits);

  writeFileSync(join(folder, "index.html"), PAGE);
  runIn(folder, ["npx", "vite", "build"]);
  for (const mode of ["dev", "preview"]) {
    await whileServing(folder, ["npx", "vite", mode, "--host", "127.0.0.1"], (address) =>
      withPage({ folder, address }, async (app) => {
        await app.waitFor("body[data-bits]");
        JSON.parse(await app.evaluate("document.body.dataset.bits")).forEach(checkBits);
      }),
    );
  }
}
