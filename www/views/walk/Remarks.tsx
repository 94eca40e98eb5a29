import { etaText, fixed } from "../../controls/wording.ts";
import { total } from "../../engine/envelope.ts";
import { eta } from "../../state/scene.ts";
import { type Code, lengthOf } from "./codes.ts";
import type { Moment } from "./player.ts";

const JUMPS = {
  undirected: "",
  teleport: "A dashed arc is a jump. It is coded like any other step.",
  directed:
    "A dashed arc is a jump. Directed flow does not code jumps or count them as steps: " +
    "the receiver is told where each one lands, at no cost in bits.",
};

/** What the numbers mean, and what the message leaves out. */
export function Remarks({ codes, moment }: { codes: readonly Code[]; moment: Moment }) {
  const { scene, walk, partition } = moment;
  const { codelength } = partition;
  const limits = codes.map((code) => fixed(lengthOf(code, walk.expected), 2));
  const weighted = scene.choices.attributes.some(({ weight }) => weight !== 1);
  return (
    <div class="remarks" data-testid="remarks">
      <p class="usual">
        A Huffman word is a whole number of bits, so a long walk settles a little above the
        equation, at {new Intl.ListFormat("en-GB").format(limits)}. The start is agreed beforehand
        and not coded.
      </p>
      <p>{JUMPS[scene.choices.flow]}</p>
      {codes.some(({ writes }) => writes.includes("label")) && (
        <p class="usual">
          The message counts a metadata bit like any other, which is η = 1. The slider only prices
          it, and so picks the modules: L = {fixed(total(codelength, 0), 2)} +{" "}
          <b>{etaText(eta.value)}</b> × {fixed(codelength.metadata, 2)} ={" "}
          {fixed(total(codelength, eta.value), 2)}.
          {weighted && " In the table, each attribute’s bits count with its weight."}
        </p>
      )}
      {walk.reach < 0.999 && (
        <p>
          <b>The walker can reach only {Math.floor(100 * walk.reach)}% of the flow,</b> so it will
          not settle there: the equation averages over every piece of the network.
        </p>
      )}
    </div>
  );
}
