import { useLayoutEffect, useRef } from "preact/hooks";
import { counted } from "../../controls/wording.ts";
import type { CodedStep } from "../../engine/walk-records.ts";
import { moduleOf, wordsWritten } from "./books.ts";
import type { Code } from "./codes.ts";
import type { Moment } from "./player.ts";
import { tint, WordMeaning } from "./WordMeaning.tsx";
import "./message.css";

interface Props {
  codes: readonly Code[];
  moment: Moment;
}

/** Where a step ends, and how it began if not along a link from the last. */
function Visit({ moment: { recent, walk, scene }, at }: { moment: Moment; at: number }) {
  const { names } = scene.graph;
  const { from, to, jump } = recent[at].step;
  const before = recent[at - 1]?.step.to ?? (walk.skipped > 0 ? from : walk.start);
  return (
    <th scope="col">
      {from !== before && <i>lands on {names[from]}, </i>}
      {jump && <i>jump to </i>}
      {names[to]}
    </th>
  );
}

function Words({ code, step, moment }: { code: Code; step: CodedStep; moment: Moment }) {
  const words = wordsWritten(code, step, moment);
  const crosses = words.some(({ meaning }) => meaning.kind === "exit");
  return (
    <td>
      {words.map(({ meaning, bits }, place) => (
        <span key={place} class={`word of-${meaning.kind}`} style={tint(moment, moduleOf(meaning))}>
          <code>{bits}</code>
          {/* The column's head names the node, which is enough unless the step has more words. */}
          {(crosses || !("node" in meaning)) && (
            <WordMeaning meaning={meaning} coding={moment} brief />
          )}
        </span>
      ))}
    </td>
  );
}

/** Part of a word would read as another word, so the titles widen over a step that they cut. */
function coverCutStep(frame: HTMLElement): void {
  const [title, ...steps] = Array.from(frame.querySelectorAll("thead th"), (cell) =>
    cell.getBoundingClientRect(),
  );
  const whole = steps.find(({ left }) => left > title.right - 1);
  frame.style.setProperty("--cut", `${whole ? whole.left - title.right : 0}px`);
}

/** The end of the message in each code, with a column for each step so that they can be compared. */
export function Message({ codes, moment }: Props) {
  const { recent, walk, scene } = moment;
  const bits = recent.at(-1)?.bits;
  const frame = useRef<HTMLElement>(null);
  // The row is reversed, so 0 is its newest end.
  useLayoutEffect(() => {
    frame.current?.scrollTo({ left: 0 });
    if (frame.current) coverCutStep(frame.current);
  }, [recent.at(-1), codes.length]);
  return (
    <section
      class="message"
      ref={frame}
      onScroll={(event) => coverCutStep(event.currentTarget)}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      aria-label="The message"
    >
      <table>
        <thead>
          <tr data-testid="visits">
            <th scope="row">
              <h2>Message</h2>
            </th>
            {recent.length === 0 && (
              <td>
                <i class="before-start">
                  The walker starts on {scene.graph.names[walk.start]}. Press Play to see each step
                  written in bits.
                </i>
              </td>
            )}
            {recent.map((_, at) => (
              <Visit key={walk.skipped + at} moment={moment} at={at} />
            ))}
          </tr>
        </thead>
        <tbody>
          {codes.map((code) => (
            <tr key={code.id} data-testid={`tape-${code.id}`}>
              <th scope="row">
                {codes.length > 1 && code.title}
                <small>{counted(bits ? Math.round(code.of(bits)) : 0, "bit")}</small>
              </th>
              {recent.map((step, at) => (
                <Words key={walk.skipped + at} code={code} step={step} moment={moment} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

/** The message as it is sent, with nothing between the words. */
export function Bits({ code, moment }: { code: Code; moment: Moment }) {
  const words = moment.recent.flatMap((step) => wordsWritten(code, step, moment));
  return (
    <div class="unbroken">
      <h2>As it is sent</h2>
      <p data-testid="bits">
        {moment.walk.skipped > 0 && "…"}
        {words.map(({ bits }) => bits).join("")}
      </p>
    </div>
  );
}
