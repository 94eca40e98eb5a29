// Lays the parts out as one plain text.

/**
 * A text that several parts share, as many do the Apache licence, is given once.
 * @param {Record<string, import("./part.js").Part[]>} groups The parts under each heading.
 * @returns {string}
 */
export function licenceText(groups) {
  /** @type {Map<string, string>} */
  const given = new Map();
  const blocks = ["The licences of Etascope, and of all that it is built from"];
  for (const [heading, parts] of Object.entries(groups)) {
    blocks.push(`${"=".repeat(80)}\n${heading}\n${"=".repeat(80)}`);
    for (const { name, about, texts } of parts) {
      blocks.push(`${name}\n${"-".repeat(name.length)}\n${about}`.trimEnd());
      for (const { file, text } of texts) {
        const words = text.trim().replace(/\s+/g, " ");
        const first = given.get(words);
        if (first) blocks.push(`[${file}] The same text as ${first}, above.`);
        else blocks.push(`[${file}]`, text.replace(/^\s*\n|\r/g, "").trimEnd());
        given.set(words, first ?? `${file} of ${name}`);
      }
    }
  }
  return `${blocks.join("\n\n")}\n`;
}
