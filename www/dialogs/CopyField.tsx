import { useRef, useState } from "preact/hooks";

interface Props {
  label: string;
  text: string;
  /** Shows the whole text, on so many lines. */
  rows?: number;
}

/** A text to take away, such as a link, with a button that copies it. */
export function CopyField({ label, text, rows }: Props) {
  const box = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const [outcome, setOutcome] = useState("");
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied.");
    } catch {
      // A page without https has no clipboard to write to.
      box.current?.select();
      setOutcome(
        "The browser did not allow copying. The text is selected, so you can copy it yourself.",
      );
    }
  };
  const field = {
    ref: box,
    class: "box",
    readOnly: true,
    "aria-label": label,
    value: text,
    onFocus: () => box.current?.select(),
  };
  return (
    <div class="copy-field">
      {rows ? <textarea rows={rows} {...field} /> : <input {...field} />}
      <button data-first type="button" class="button primary" onClick={copy}>
        Copy {label.toLowerCase()}
      </button>
      <p role="status" class="outcome">
        {outcome}
      </p>
    </div>
  );
}
