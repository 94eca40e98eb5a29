// The results as Markdown.
import { writeFileSync } from "node:fs";
import { arch, availableParallelism, cpus, totalmem, type } from "node:os";
import { join, relative } from "node:path";
import { output, ROOT } from "../../scripts/setup/programs.js";
import { options, outFolder } from "./options.js";

/** @typedef {{ what: string, target: string, measured: string, met: boolean }} Target */
/** @typedef {Record<string, string | number>} Row a row of a table, by heading */
/** @typedef {{ targets: Target[], details: Row[], notes?: string[] }} Result */
/** @typedef {Result & { name: string, seconds: number }} Finished */

/** The programs that a run has used, with their versions. */
export const software = new Set([`Node ${process.versions.node}`]);

/** @type {(reason: string) => Result} */
export const skipped = (reason) => ({ targets: [], details: [], notes: [`Skipped: ${reason}.`] });

/** @type {(rows: Row[]) => string} */
function table(rows) {
  if (rows.length === 0) return "";
  const headings = [...new Set(rows.flatMap(Object.keys))];
  const cells = rows.map((row) => headings.map((heading) => row[heading] ?? ""));
  const lines = [headings, headings.map(() => "---"), ...cells];
  return lines.map((line) => `| ${line.join(" | ")} |`).join("\n");
}

/** @type {(targets: Target[]) => string} */
function targetTable(targets) {
  const rows = targets.map(({ what, target, measured, met }) => {
    return { What: what, Target: target, Measured: measured, Result: met ? "met" : "**missed**" };
  });
  return table(rows);
}

/** @type {(blocks: string[]) => string} */
const paragraphs = (blocks) => `${blocks.filter(Boolean).join("\n\n")}\n`;

/** @type {(section: Finished) => string} */
export function sectionReport({ name, seconds, targets, details, notes = [] }) {
  const heading = `### ${name} (${seconds.toFixed(0)} s)`;
  return paragraphs([heading, table(details), targetTable(targets), ...notes]);
}

/** @type {(sections: Finished[]) => string} */
export function finalReport(sections) {
  const processor = `${cpus()[0]?.model.trim()}, ${availableParallelism()} cores`;
  const machine = `${processor}, ${(totalmem() / 2 ** 30).toFixed(0)} GiB, ${type()} ${arch()}`;
  const rust = output("rustc", ["--version"])?.split(" (")[0];
  return paragraphs([
    "## Targets",
    options.smoke ? "**A smoke test on tiny networks: these are not measurements.**" : "",
    options.reusePeers ? "**Infomap's times may come from an earlier run.**" : "",
    targetTable(sections.flatMap((section) => section.targets)),
    ...sections.flatMap(({ name, notes = [] }) => notes.map((note) => `\`${name}\`: ${note}`)),
    `Measured on ${machine}, with ${[rust, ...software].join(", ")}.`,
  ]);
}

const STARTED = new Date().toISOString().slice(0, 19).replaceAll(":", "-");

/**
 * Writes what is finished so far, so that a run that is stopped loses one section at most.
 * @param {Finished[]} sections
 * @returns {string} the Markdown file's path
 */
export function saveReport(sections) {
  const stem = join(outFolder("results"), STARTED);
  writeFileSync(`${stem}.json`, JSON.stringify(sections, null, 2));
  writeFileSync(`${stem}.md`, [finalReport(sections), ...sections.map(sectionReport)].join("\n"));
  return relative(ROOT, `${stem}.md`);
}
