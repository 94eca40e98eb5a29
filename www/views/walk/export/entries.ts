// While a walk is on screen, Export's picture has its codebooks, which also come as a table.
import { csv } from "../../../export/csv.ts";
import type { Entry } from "../../../export/menu.ts";
import { useViewPicture } from "../../../export/view-picture.ts";
import type { Code } from "../codes.ts";
import type { Player } from "../player.ts";
import { codebookRows } from "./table.ts";

function entriesOf(player: Player, codes: readonly Code[]): Entry[] {
  const moment = () => {
    const now = player.moment.peek();
    if (!now) throw new Error("the codebooks are not ready yet");
    return now;
  };
  const picture = (kind: "svg" | "png"): Entry => ({
    label: kind.toUpperCase(),
    ending: `-walk-eta-{eta}.${kind}`,
    make: async () => (await import("./picture.ts")).walkPicture(kind, codes, moment()),
  });
  const table: Entry = {
    label: "Codebooks",
    ending: "-codebooks-eta-{eta}.csv",
    make: async () => csv(codebookRows(codes, moment())),
  };
  return [picture("svg"), picture("png"), table];
}

export function useWalkExports(player: Player, codes: readonly Code[]): void {
  const coded = player.isCoded.value;
  const purpose =
    "SVG and PNG show the network, the end of the message and the codebooks. CSV lists the words.";
  useViewPicture(coded ? { purpose, entries: entriesOf(player, codes) } : undefined, [
    player,
    coded,
    codes.map(({ id }) => id).join(),
  ]);
}
