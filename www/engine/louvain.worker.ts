import { type LouvainJob, louvainGroups } from "./louvain.ts";

addEventListener("message", ({ data }: MessageEvent<LouvainJob>) =>
  postMessage(louvainGroups(data)),
);
