// A short way to write formulas as MathML, which the browser sets by itself.
import { type ComponentChild, h, type VNode } from "preact";

type Part = string | VNode;

const node = (tag: string, ...children: ComponentChild[]): VNode => h(tag, null, ...children);

/** One symbol. "x_i" and "x_i,j" have subscripts, "x^2" a superscript, and "~" is a space in a name. */
function symbol(text: string): VNode {
  const [, base, sign, script] = text.match(/^(.+)([_^])(.+)$/) ?? [];
  if (sign) return node(sign === "_" ? "msub" : "msup", symbol(base), symbol(script));
  if (/^\w,\w$/.test(text)) return node("mrow", text.split(",").map(symbol));
  if (/^[\d.]+$/.test(text)) return node("mn", text);
  if (/^(\p{L}|∞)$/u.test(text)) return node("mi", text);
  if (/\p{L}/u.test(text)) return node("mtext", text.replaceAll("~", "\u00a0"));
  return h("mo", { stretchy: "false" }, text) as VNode;
}

/** The symbols of a text stand between spaces. */
export const row = (...parts: Part[]): VNode =>
  node(
    "mrow",
    ...parts.map((part) => (typeof part === "string" ? part.split(" ").map(symbol) : part)),
  );

export const fraction = (top: Part, bottom: Part) => node("mfrac", row(top), row(bottom));

export const sum = (over: string) => node("munder", node("mo", "∑"), row(over));

/** As in "min" with what it ranges over below it. */
export const under = (name: string, over: string) => node("munder", node("mo", name), row(over));

export const squared = (...parts: Part[]) =>
  node("msup", node("mrow", node("mo", "("), row(...parts), node("mo", ")")), symbol("2"));
