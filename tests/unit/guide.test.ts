import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Lexer, marked } from "marked";
import { expect, test } from "vitest";
import { anchorOf, guideHtml } from "../../www/views/lessons/guide/html.ts";
import { PAGES } from "../../www/views/lessons/guide/pages.ts";

function tokensOf(file, type) {
  const found = [];
  marked.walkTokens(Lexer.lex(readFileSync(file, "utf8")), (token) => {
    if (token.type === type) found.push(token);
  });
  return found;
}

test("the guide has the teacher's pages, and not the developer's", () => {
  expect([...PAGES.keys()]).toEqual(expect.arrayContaining(["teaching", "hosting"]));
  expect(PAGES.has("development")).toBe(false);
});

test("links lead within the guide, and one to a page that it lacks stays text", () => {
  const markdown = "## Is η *high*?\n[a](#is-η-high) [b](files.md) [c](install.md#rust)";
  const html = guideHtml("model", markdown, (part) =>
    part.startsWith("install") ? undefined : `#tab=lessons&guide=${part}`,
  );
  expect(html).toContain('<h3 data-anchor="is-η-high" tabindex="-1">Is η <em>high</em>?</h3>');
  expect(html).toContain(
    '<a href="#tab=lessons&amp;guide=model/is-η-high">a</a> <a href="#tab=lessons&amp;guide=files">b</a> c',
  );
});

const DOCS = readdirSync("docs").filter((file) => file.endsWith(".md"));

test.each(["README.md", ...DOCS.map((file) => `docs/${file}`)])("%s has no dead link", (file) => {
  const dead = tokensOf(file, "link").filter(({ href }) => {
    if (href.startsWith("http")) return false;
    const [path, anchor] = href.split("#");
    const target = path ? join(dirname(file), path) : file;
    if (!existsSync(target)) return true;
    return anchor && !tokensOf(target, "heading").some(({ text }) => anchorOf(text) === anchor);
  });
  expect(dead.map(({ href }) => href)).toEqual([]);
});
