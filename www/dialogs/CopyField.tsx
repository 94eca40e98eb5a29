import { useRef, useState } from "preact/hooks";

/** A text to take away, such as a link, with a button that copies it. */
export function CopyField({ label, text }: { label: string; text: string }) {
  const box = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState("");
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome("Copied.");
    } catch {
      // A page without https has no clipboard to write to.
      box.current?.select();
      setOutcome("It is selected, for you to copy.");
    }
  };
  return (
    <div class="copy-field">
      <input
        ref={box}
        class="box"
        readOnly
        aria-label={label}
        value={text}
        onFocus={() => box.current?.select()}
      />
      <button data-first type="button" class="button primary" onClick={copy}>
        Copy {label.toLowerCase()}
      </button>
      <p role="status" class="outcome">
        {outcome}
      </p>
    </div>
  );
}
