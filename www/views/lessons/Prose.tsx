import { Lexer, type MarkedToken, type Token } from "marked";
import type { ComponentChildren } from "preact";

function children(tokens: readonly Token[] = []): ComponentChildren {
  return tokens.map((token) => element(token as MarkedToken));
}

/** Built as elements and never as HTML, so whatever else a file holds is shown as text. */
function element(token: MarkedToken): ComponentChildren {
  switch (token.type) {
    case "paragraph":
      return <p>{children(token.tokens)}</p>;
    case "strong":
      return <strong>{children(token.tokens)}</strong>;
    case "em":
      return <em>{children(token.tokens)}</em>;
    case "codespan":
      return <code>{token.text}</code>;
    case "code":
      return <pre>{token.text}</pre>;
    case "list": {
      const items = token.items.map((item, at) => <li key={at}>{children(item.tokens)}</li>);
      return token.ordered ? <ol>{items}</ol> : <ul>{items}</ul>;
    }
    case "link":
      if (!/^(https?:|#)/.test(token.href)) return token.raw;
      return <a href={token.href}>{children(token.tokens)}</a>;
    case "text":
      return token.tokens ? children(token.tokens) : token.text;
    case "escape":
      return token.text;
    default:
      return token.raw;
  }
}

export function Prose({ markdown, inline }: { markdown: string; inline?: boolean }) {
  return <>{children(inline ? Lexer.lexInline(markdown) : Lexer.lex(markdown))}</>;
}
