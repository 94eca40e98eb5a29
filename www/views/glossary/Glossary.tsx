import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Dialog } from "../../dialogs/Dialog.tsx";
import { extras, mode, setExtra } from "../../state/page.ts";
import { taughtAt } from "./taught-at.ts";
import { SECTIONS, type Term } from "./terms.ts";
import "./glossary.css";

function LessonLink({ term }: { term: Term }) {
  const at = taughtAt(term);
  if (!at) return null;
  const presenting = mode.value === "present" ? "&mode=present" : "";
  return (
    <a
      href={`#tab=lessons&lesson=${at.id}&step=${at.step}${presenting}`}
      // An embedded page has no Back button, so the reader could not return.
      target={mode.value === "embed" ? "_blank" : undefined}
    >
      Lesson {at.number}: {at.title}
    </a>
  );
}

function Entry({ term }: { term: Term }) {
  const { id, name, also, meaning, formula } = term;
  return (
    <article aria-current={extras.value.glossary === id} data-term={id} tabIndex={-1}>
      <h4>
        {name} {also && <span class="quiet">({also})</span>}
      </h4>
      <p>{meaning}</p>
      {formula && (
        <div class="formula">
          <math display="block">{formula.math}</math>
          <p class="quiet">{formula.symbols}</p>
        </div>
      )}
      <LessonLink term={term} />
    </article>
  );
}

/** Names come first: the meanings are searched only if no name has the text. */
function sectionsWith(text: string) {
  const within = (words: (term: Term) => string) =>
    SECTIONS.map(({ title, terms }) => ({
      title,
      terms: terms.filter((term) => words(term).toLowerCase().includes(text.trim().toLowerCase())),
    })).filter(({ terms }) => terms.length > 0);
  const named = within(({ name, also = "" }) => `${name} ${also}`);
  return named.length > 0 ? named : within(({ meaning }) => meaning);
}

/** A dialog, so that the view behind it stays as it is. The address says whether it is open. */
export function Glossary() {
  const [sought, seek] = useState("");
  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    // The dialog opens after this effect, and only then can it scroll.
    queueMicrotask(() => {
      const asked = list.current?.querySelector<HTMLElement>("[aria-current=true]");
      asked?.focus();
      asked?.scrollIntoView();
    });
  }, [extras.value.glossary]);
  const sections = sectionsWith(sought);
  return (
    <Dialog title="Glossary" class="glossary" onClose={() => setExtra("glossary", undefined)}>
      <input
        type="search"
        // On a touch screen the keyboard would cover the words.
        data-first={matchMedia("(pointer: fine)").matches || undefined}
        class="box"
        aria-label="Find a word"
        placeholder="Find a word"
        onInput={({ currentTarget }) => seek(currentTarget.value)}
      />
      <div class="entries" ref={list}>
        {sections.map(({ title, terms }) => (
          <section key={title}>
            <h3>{title}</h3>
            {terms.map((term) => (
              <Entry key={term.id} term={term} />
            ))}
          </section>
        ))}
        <p role="status">{sections.length === 0 && "The glossary does not have this word."}</p>
      </div>
    </Dialog>
  );
}
