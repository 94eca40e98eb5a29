import type { RefObject } from "preact";

interface Props {
  box: RefObject<HTMLTextAreaElement | null>;
  text: string;
  faultyLine?: number;
  onText(text: string): void;
  onCursor(line: number): void;
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** Puts the cursor at the end of a line, and the line in view. */
export function goToLine(box: HTMLTextAreaElement, line: number): void {
  const end = box.value.split("\n").slice(0, line).join("\n").length;
  box.setSelectionRange(end, end);
  box.focus({ preventScroll: true });
  const [row, frame] = [box.previousElementSibling?.children[line - 1], box.closest(".source")];
  if (row instanceof HTMLElement && frame) frame.scrollTop = row.offsetTop - frame.clientHeight / 3;
}

/** Changes the text as typing would, so that the browser's Undo takes it back. */
export function typeInto(box: HTMLTextAreaElement, text: string): void {
  const old = box.value;
  let [head, tail] = [0, 0];
  while (head < old.length && old[head] === text[head]) head++;
  while (
    tail < Math.min(old.length, text.length) - head &&
    old.at(-1 - tail) === text.at(-1 - tail)
  )
    tail++;
  box.focus({ preventScroll: true });
  box.setSelectionRange(head, old.length - tail);
  if (old !== text) document.execCommand("insertText", false, text.slice(head, text.length - tail));
  // A browser may lack the command, or refuse to split a character.
  if (box.value !== text) box.value = text;
}

/** Past this, a copy of each line would slow typing down. */
const MOST_NUMBERED = 5000;

/** A text box over an unseen copy of its lines, which gives it its height and its line numbers. */
export function SourceBox({ box, text, faultyLine, onText, onCursor }: Props) {
  const follow = () =>
    box.current && onCursor(lineAt(box.current.value, box.current.selectionStart));
  const lines = text.split("\n");
  return (
    <div class="source">
      <div>
        <ol aria-hidden="true">
          {lines.slice(0, MOST_NUMBERED).map((line, at) => (
            <li key={at} class={at + 1 === faultyLine ? "faulty" : undefined}>
              {line}
              {at + 1 === MOST_NUMBERED && `\n${lines.slice(MOST_NUMBERED).join("\n")}`}
            </li>
          ))}
        </ol>
        <textarea
          ref={box}
          aria-label="The lesson in Markdown"
          autocapitalize="off"
          spellcheck={false}
          value={text}
          onInput={({ currentTarget }) => {
            onText(currentTarget.value);
            follow();
          }}
          onClick={follow}
          onKeyUp={follow}
          // The preview's keys, such as Undo of a move, are not meant here.
          onKeyDown={(event) => event.stopPropagation()}
        />
      </div>
    </div>
  );
}
