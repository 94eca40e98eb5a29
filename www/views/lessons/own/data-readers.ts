// The page's readers of a lesson's data. They remember, since the editor asks at every change.
import { withReader } from "../../../engine/reader-jobs.ts";
import { markAsLessons } from "../../../state/data/own-files.ts";
import { load } from "../../../state/data/sources.ts";
import { LINKED } from "../../../state/settings/choices.ts";
import { remembering } from "../remembering.ts";
import { packNetwork } from "./networks.ts";
import type { DataReaders } from "./prepare.ts";

export const READERS: DataReaders = {
  network: remembering(
    async (blocks) => {
      const packed = await withReader((reader) => packNetwork(reader, blocks));
      markAsLessons(LINKED + packed.data);
      return packed;
    },
    (blocks) => blocks.map(({ name, text }) => [name, text]),
  ),
  example: remembering(async (source) => (await load(source)).dataset),
};
