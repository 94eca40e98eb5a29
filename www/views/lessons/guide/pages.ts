// The docs that a user of the page needs, which the build holds so that they open offline.

const FOLDER = "../../../../docs/";

const files = import.meta.glob<string>(
  [
    "../../../../docs/*.md",
    "!**/{architecture,command-line,development,install,notebooks,performance,python,search}.md",
  ],
  { query: "?raw", import: "default" },
);

/** Loads each page's Markdown, by its file's name without `.md`. */
export const PAGES = new Map(
  Object.entries(files).map(([path, load]) => [path.slice(FOLDER.length, -".md".length), load]),
);
