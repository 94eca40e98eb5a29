// Turns one of our own docs into HTML. Text from anyone else goes through Prose.tsx instead.
import { Marked } from "marked";

/** A page of the guide, and optionally one of its headings, as in "teaching/exercises". */
export type Part = string;

/** As GitHub names a heading, so that the docs' links work in both places. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

/** `linkTo` gives no address for a page that the guide lacks, and such a link stays plain text. */
export function guideHtml(
  page: string,
  markdown: string,
  linkTo: (part: Part) => string | undefined,
): string {
  const marked = new Marked({
    renderer: {
      heading({ tokens, depth, text }) {
        // The page has its own h1.
        const tag = `h${depth + 1}`;
        return `<${tag} data-anchor="${anchorOf(text)}" tabindex="-1">${this.parser.parseInline(tokens)}</${tag}>`;
      },
      link({ href, tokens }) {
        if (href.startsWith("https:")) return false;
        const [file, anchor] = href.split("#");
        const address = linkTo([file.replace(/\.md$/, "") || page, anchor ?? []].flat().join("/"));
        const text = this.parser.parseInline(tokens);
        return address ? `<a href="${address.replaceAll("&", "&amp;")}">${text}</a>` : text;
      },
      image: () => "",
    },
  });
  // What scrolls sideways on a phone must be within reach of the keyboard.
  return marked.parse(markdown, { async: false }).replace(/<(table|pre)>/g, '<$1 tabindex="0">');
}
