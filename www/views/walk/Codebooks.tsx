import { useLayoutEffect, useRef } from "preact/hooks";
import type { Meaning } from "../../engine/walk-records.ts";
import type { Code } from "./codes.ts";
import type { Moment } from "./player.ts";
import { moduleOf, tint, WordMeaning } from "./WordMeaning.tsx";

interface Book {
  readonly title: string;
  readonly module?: number;
  readonly words: number[];
}

function titleOf(meaning: Meaning, { scene }: Moment): string {
  if (meaning.kind === "plain") return "All nodes";
  if (meaning.kind === "enter") return "Between";
  const several = meaning.kind === "label" && scene.choices.attributes.length > 1;
  const attribute = several ? `, ${scene.model.attributes[meaning.attribute].name}` : "";
  return `Module ${meaning.module}${attribute}`;
}

/** The third code shows only the codebooks that it adds to the second. */
function booksOf(code: Code, moment: Moment): Book[] {
  const kinds = code.writes.includes("label") ? ["label"] : code.writes;
  const books = new Map<string, Book>();
  for (const [index, { meaning }] of moment.walk.words.entries()) {
    if (!kinds.includes(meaning.kind)) continue;
    const title = titleOf(meaning, moment);
    const module = meaning.kind === "enter" ? undefined : moduleOf(meaning);
    const book = books.get(title) ?? { title, module, words: [] };
    book.words.push(index);
    books.set(title, book);
  }
  return [...books.values()];
}

/** A code's codebooks, with the words of the last step lit. */
export function Codebooks({ code, moment }: { code: Code; moment: Moment }) {
  const lit = moment.recent.at(-1)?.words ?? [];
  const books = booksOf(code, moment);
  const list = useRef<HTMLElement>(null);
  // Not scrollIntoView, which would move the whole page under the reader.
  useLayoutEffect(() => {
    const word = [...(list.current?.querySelectorAll<HTMLElement>(".lit") ?? [])].at(-1);
    if (!list.current || !word) return;
    const { scrollTop, clientHeight } = list.current;
    const top = word.offsetTop;
    if (top < scrollTop || top + word.offsetHeight > scrollTop + clientHeight) {
      list.current.scrollTop = top - clientHeight / 2;
    }
  }, [lit]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
    <section class="books" ref={list} tabIndex={0} aria-label={`Codebooks: ${code.title}`}>
      {code.writes.includes("label") && (
        <p class="quiet">
          {books.length > 0
            ? "The modules’ codebooks, and:"
            : "Choose an attribute to code labels."}
        </p>
      )}
      {books.map(({ title, module, words }) => (
        <div key={title} class="book" style={tint(moment, module)}>
          <h3>{title}</h3>
          {words.map((index) => {
            const { meaning, bits } = moment.walk.words[index];
            const needless = meaning.kind === "label" ? "one label, no codebook" : "no bits";
            return (
              <span
                key={index}
                class={`entry of-${meaning.kind}${lit.includes(index) ? " lit" : ""}`}
              >
                <WordMeaning meaning={meaning} coding={moment} />
                {bits ? <code>{bits}</code> : <i>{needless}</i>}
              </span>
            );
          })}
        </div>
      ))}
    </section>
  );
}
