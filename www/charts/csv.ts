// A chart's numbers, for spreadsheets.

export type Row = Readonly<Record<string, string | number | boolean | undefined>>;

function cell(value: Row[string]): string {
  if (typeof value !== "string") return value === Infinity ? "inf" : String(value ?? "");
  // Behind an apostrophe, a spreadsheet shows what it would otherwise run as a formula.
  const text = /^'*[=+\-@\t\r]/.test(value) ? `'${value}` : value;
  return /[,;|"\t\r\n#]|^%/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The first row's fields are the columns. */
export function csvOf(rows: readonly Row[]): string {
  const names = Object.keys(rows[0] ?? {});
  const lines = [names, ...rows.map((row) => names.map((name) => row[name]))];
  return lines.map((line) => `${line.map(cell).join(",")}\n`).join("");
}
