import type { Ref } from "preact";
import { filled } from "./filled.ts";
import type { Step } from "./lesson.ts";
import { Prose } from "./Prose.tsx";

interface Props {
  step: Step;
  shown: boolean;
  /** The text of the option that was picked. */
  guess?: string;
  onGuess(option: string): void;
  answerRef?: Ref<HTMLDivElement>;
}

/** A step's question, and once asked for, the answer. */
export function Prediction({ step, shown, guess, onGuess, answerRef }: Props) {
  const guessed = step.options.find(({ text }) => text === guess);
  // On a phone the options scroll out of view, so the answer names the right one again.
  const right = guessed?.right ? guessed : step.options.find((option) => option.right);
  return (
    <>
      <div class="predict">
        <h3>Predict</h3>
        <Prose markdown={filled(step.question, step.before)} />
        {step.options.map((option, at) => (
          <button
            key={at}
            type="button"
            class={shown && option.right ? "button right" : "button"}
            aria-pressed={shown && option === guessed}
            onClick={() => onGuess(option.text)}
          >
            <Prose markdown={filled(option.text, step.before)} inline />
            {shown && option.right && (
              <span role="img" aria-label="the right answer">
                ✓
              </span>
            )}
          </button>
        ))}
      </div>
      <div class="answer" ref={answerRef} aria-live="polite" data-testid="answer">
        {shown && right && (
          <h3 class={guessed && guessed !== right ? "wrong" : undefined}>
            {guessed === right ? "Right: " : guessed ? "Not right. The answer: " : "The answer: "}
            <Prose markdown={filled(right.text, step.before)} inline />
          </h3>
        )}
        {shown && <Prose markdown={filled(step.answer, step.after)} />}
      </div>
    </>
  );
}
