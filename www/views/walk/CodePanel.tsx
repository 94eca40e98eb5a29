import { Codebooks } from "./Codebooks.tsx";
import type { Code } from "./codes.ts";
import { Lengths } from "./Lengths.tsx";
import { Bits, Message } from "./Message.tsx";
import type { Part } from "./parts.ts";
import type { Player } from "./player.ts";
import { Remarks } from "./Remarks.tsx";

interface Props {
  player: Player;
  codes: readonly Code[];
  /** The code whose codebooks and unbroken bits show. */
  first: Code;
  parts: readonly Part[];
}

/** What stands beside the network: the message, the codebooks and the lengths. */
export function CodePanel({ player, codes, first, parts }: Props) {
  const moment = player.moment.value;
  if (!moment) return <p class="codes quiet">Building the codebooks…</p>;
  const any = (...some: Part[]) => some.some((part) => parts.includes(part));
  return (
    <div class="codes">
      {any("bits") && <Bits code={first} moment={moment} />}
      {any("message") && <Message codes={codes} moment={moment} />}
      {any("codebooks", "node-words", "flow") && (
        <Codebooks codes={codes} first={first} moment={moment} parts={parts} />
      )}
      {any("lengths", "equation", "chart") && (
        <Lengths codes={codes} moment={moment} parts={parts} />
      )}
      <Remarks codes={codes} moment={moment} explains={any("remarks")} />
    </div>
  );
}
