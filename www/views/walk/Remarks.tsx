import { MissingNote } from "../../controls/MissingNote.tsx";
import { etaText, fixed } from "../../controls/wording.ts";
import { total } from "../../engine/envelope.ts";
import { eta } from "../../state/page.ts";
import { guessedIn } from "../../state/picture/guesses.ts";
import { type Code, knownTo } from "./codes.ts";
import { equationOf } from "./convergence.ts";
import { gapText } from "./gap.ts";
import type { Moment } from "./player.ts";

const JUMPS = {
  undirected: "",
  teleport: "A dashed arc is a jump. The message describes a jump like any other step.",
  directed:
    "A dashed arc is a jump. With directed flow, a jump adds no bits and does not count as a step. " +
    "We assume that the reader of the message knows where the walker lands.",
};

interface Props {
  codes: readonly Code[];
  moment: Moment;
}

function Explanation({ codes, moment }: Props) {
  const { scene, walk, partition } = moment;
  const { codelength } = partition;

  const weighted = scene.choices.attributes.some(({ weight }) => weight !== 1);
  return (
    <details>
      <summary>Why do the walk and the equation differ?</summary>
      <p>
        The equation gives each word its ideal length, such as 0.1 bits for a very common word. But
        a real word has a whole number of bits, so that word takes 1 bit. That is why a long walk
        needs more bits per step than the equation says:
      </p>
      <ul>
        {codes.map((code) => (
          <li key={code.id}>{gapText(code, walk.expected, equationOf(moment))}</li>
        ))}
      </ul>
      <p>
        The difference can be almost 1 bit for each word. It is largest where one word of a codebook
        is far more common than the others, as in a module where nearly all nodes have the same
        label. A short walk can also be above or below these numbers by luck. The node where the
        walk starts takes no bits.
      </p>
      {codes.some(({ writes }) => writes.includes("label")) && (
        <p>
          In the message, a bit for a label counts like any other bit, as if η were 1. The slider’s
          η only decides which modules the search chooses. At the slider’s η, L ={" "}
          {fixed(total(codelength, 0), 2)} + <b>{etaText(eta.value)}</b> ×{" "}
          {fixed(codelength.metadata, 2)} = {fixed(total(codelength, eta.value), 2)}.
          {weighted && " In the totals, the bits of each attribute are multiplied by its weight."}
        </p>
      )}
    </details>
  );
}

/** What the message leaves out, and if it `explains`, what the numbers mean. */
export function Remarks({ codes, moment, explains }: Props & { explains: boolean }) {
  const { scene, walk } = moment;
  const writesLabels = knownTo(codes).labels;
  return (
    <div class="remarks" data-testid="remarks">
      <p>{JUMPS[scene.choices.flow]}</p>
      {writesLabels && guessedIn(scene).length > 0 && (
        <p>If the label of a node is unknown, the message has no word for that label.</p>
      )}
      {writesLabels && (
        <MissingNote
          attributes={scene.model.attributes.slice(0, scene.choices.attributes.length)}
        />
      )}
      {walk.reach < 0.999 && (
        <p>
          <b>The walker can reach only {Math.floor(100 * walk.reach)}% of the flow.</b> The equation
          is an average over all parts of the network, so this walk may end far from the equation.
        </p>
      )}
      {explains && <Explanation codes={codes} moment={moment} />}
    </div>
  );
}
