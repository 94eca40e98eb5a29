import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { fixed } from "../../controls/wording.ts";
import type { Word } from "../../engine/walk-records.ts";
import { type Book, booksOf, meaningText, moduleOf, ownKinds } from "./books.ts";
import type { Code } from "./codes.ts";
import type { Part } from "./parts.ts";
import type { Moment } from "./player.ts";
import { tint, WordMeaning } from "./WordMeaning.tsx";
import "./codebooks.css";

/** A longer codebook takes the whole width, in several columns. */
const MOST_IN_COLUMN = 8;

interface Shown {
  moment: Moment;
  parts: readonly Part[];
}

const showsWords = (parts: readonly Part[]) =>
  parts.includes("codebooks") || parts.includes("node-words");

function Flow({ word, most }: { word: Word; most: number }) {
  return (
    <>
      <span class="flow-bar">
        <span style={{ width: `${(100 * word.rate) / most}%` }} />
      </span>
      <span class="flow-share">{fixed(100 * word.rate, 1)}%</span>
    </>
  );
}

function Codebook({ book, moment, parts }: Shown & { book: Book }) {
  const lit = moment.recent.at(-1)?.words.map((index) => moment.walk.words[index]) ?? [];
  const flows = parts.includes("flow");
  const words = flows ? book.words.toSorted((a, b) => b.rate - a.rate) : book.words;
  const longest = (text: (word: Word) => string) => Math.max(...words.map((w) => text(w).length));
  const widths = {
    "--longest": longest(({ bits }) => bits),
    "--sign-width": `${Math.min(9, 0.5 + 0.55 * longest(({ meaning }) => meaningText(meaning, moment)))}em`,
  };
  return (
    <div
      style={widths}
      class={`book${words.length > MOST_IN_COLUMN ? " long" : ""}${flows ? " flows" : ""}`}
    >
      <h3 style={tint(moment, book.module)}>{book.title}</h3>
      <ul>
        {words.map((word, at) => (
          <li
            key={at}
            class={`entry of-${word.meaning.kind}${lit.includes(word) ? " lit" : ""}`}
            style={tint(moment, moduleOf(word.meaning))}
          >
            <WordMeaning meaning={word.meaning} coding={moment} />
            {flows && <Flow word={word} most={words[0].rate} />}
            {showsWords(parts) && (
              <span class="bits">{word.bits ? <code>{word.bits}</code> : <i>no bits</i>}</span>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Keeps the last step's word in view. Not by scrollIntoView, which would move the whole page. */
function useLitInView(moment: Moment, code: Code) {
  const list = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    const word = list.current?.querySelector<HTMLElement>(".lit:not(.of-exit, .of-enter)");
    if (!list.current || !word) return;
    const { scrollTop, clientHeight } = list.current;
    const top = word.offsetTop;
    if (top < scrollTop || top + word.offsetHeight > scrollTop + clientHeight) {
      list.current.scrollTop = top - clientHeight / 2;
    }
  }, [moment.recent.at(-1), code]);
  return list;
}

interface Props extends Shown {
  codes: readonly Code[];
  /** The code whose codebooks show until the reader picks another. */
  first: Code;
}

/** The codebooks of one code at a time, with the words of the last step lit. */
export function Codebooks({ codes, first, moment, parts }: Props) {
  const [picked, pick] = useState<Code>();
  const code = codes.find((each) => each === picked) ?? first;
  const nodesOnly = code.writes.filter((kind) => kind === "plain" || kind === "node");
  const kinds = parts.includes("codebooks") ? ownKinds(code) : nodesOnly;
  const books = booksOf(kinds, moment);
  const list = useLitInView(moment, code);
  const words = books.length > 1 || codes.length > 1 ? "Codebooks" : "Codebook";
  return (
    <div class="codebooks">
      <header>
        <h2>{!showsWords(parts) ? "Flow" : parts.includes("flow") ? "Flow and words" : words}</h2>
        {codes.length > 1 &&
          codes.map((each) => (
            <button
              key={each.id}
              type="button"
              class="plain"
              aria-pressed={each === code}
              onClick={() => pick(each)}
            >
              {each.title}
            </button>
          ))}
      </header>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it */}
      <section class="books" ref={list} tabIndex={0} aria-label={`Codebooks: ${code.title}`}>
        {kinds.includes("label") && (
          <p class="quiet">
            {books.length > 0
              ? "Besides its codebook for nodes, each module now has a codebook for labels. A module with one label needs no bits."
              : "Choose an attribute, so that the message can name labels."}
          </p>
        )}
        {books.map((book, at) => (
          <Codebook key={at} book={book} moment={moment} parts={parts} />
        ))}
      </section>
    </div>
  );
}
