import { Select } from "../../controls/Select.tsx";
import { counted } from "../../controls/wording.ts";
import type { Code } from "./codes.ts";
import { type Moment, type Player, SPEEDS } from "./player.ts";

/** The last step in words, for a screen reader. */
function spoken({ recent, walk, scene }: Moment, codes: readonly Code[]): string {
  const last = recent.at(-1);
  if (!last) return "";
  const words = last.words.map((index) => walk.words[index]);
  const written = codes.map(({ title, writes }) => {
    const bits = words.flatMap((word) =>
      writes.includes(word.meaning.kind) ? [...word.bits] : [],
    );
    return `${title}: ${bits.join(" ") || "no bits"}.`;
  });
  const node = scene.graph.names[last.step.to];
  return `${last.step.jump ? "Jump" : "Step"} to ${node}. ${written.join(" ")}`;
}

export function PlayControls({ player, codes }: { player: Player; codes: readonly Code[] }) {
  const paused = player.mode.value === "paused";
  const moment = player.moment.value;
  return (
    <div class="play-controls">
      <button type="button" class="button primary" onClick={() => player.toggle()}>
        {paused ? "Play" : "Pause"}
      </button>
      <button type="button" class="button" onClick={() => player.goTo(player.taken.peek() + 1)}>
        Step
      </button>
      <button type="button" class="button" onClick={() => player.fastForward()}>
        Fast-forward
      </button>
      <button type="button" class="button" onClick={() => player.goTo(0)}>
        Restart
      </button>
      <Select
        label="Speed"
        value={String(player.speed.value)}
        options={SPEEDS.map((speed) => [String(speed), `${counted(speed, "step")} a second`])}
        onPick={(speed) => {
          player.speed.value = Number(speed);
        }}
      />
      <b data-testid="steps" data-steps={moment?.taken}>
        {counted(moment?.taken ?? 0, "step")}
      </b>
      <p class="unseen" aria-live="polite">
        {paused && moment && spoken(moment, codes)}
      </p>
    </div>
  );
}
