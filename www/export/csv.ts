// CSV by the rules of `write_row` in src/formats/write/tables.rs, for tables that only the page has.

export type Cell = string | number;

function cellText(cell: Cell): string {
  if (typeof cell === "number") return cell === Infinity ? "inf" : String(cell);
  const isFormula =
    /^'*[=+\-@\t\r]/.test(cell) && !/^[+-](\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(cell);
  const text = isFormula ? `'${cell}` : cell;
  return /[,;|"\t\r\n#]|^%/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function csv(rows: readonly (readonly Cell[])[]): Uint8Array {
  return new TextEncoder().encode(rows.map((row) => `${row.map(cellText).join(",")}\n`).join(""));
}

/** The name, with a number added if another column has it. */
export function distinctName(name: string, taken: readonly string[]): string {
  let free = name;
  for (let number = 2; taken.includes(free); number++) free = `${name} (${number})`;
  return free;
}
