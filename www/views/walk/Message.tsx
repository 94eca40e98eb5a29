import type { Code } from "./codes.ts";
import type { Moment } from "./player.ts";
import { moduleOf, tint, WordMeaning } from "./WordMeaning.tsx";

/** The end of the message, each word under what it stands for. */
export function Message({ code, moment }: { code: Code; moment: Moment }) {
  const { recent, walk, scene } = moment;
  const { names } = scene.graph;
  return (
    <div class="tape" data-testid={`tape-${code.id}`} aria-hidden="true">
      <div>
        {walk.skipped === 0 && <span class="aside">start on {names[walk.start]}</span>}
        {recent.map(({ step, words }, index) => {
          const before = recent[index - 1]?.step.to ?? (walk.skipped > 0 ? step.from : walk.start);
          const written = words
            .map((word) => walk.words[word])
            .filter(({ meaning, bits }) => bits && code.writes.includes(meaning.kind));
          return (
            <span
              key={walk.skipped + index}
              class={index === recent.length - 1 ? "step now" : "step"}
            >
              {step.from !== before && <span class="aside">lands on {names[step.from]}</span>}
              {step.jump && <span class="aside">jump</span>}
              {written.map(({ meaning, bits }, place) => (
                <span
                  key={place}
                  class={`word of-${meaning.kind}`}
                  style={tint(moment, moduleOf(meaning))}
                >
                  <WordMeaning meaning={meaning} coding={moment} />
                  <code>{bits}</code>
                </span>
              ))}
            </span>
          );
        })}
      </div>
    </div>
  );
}
