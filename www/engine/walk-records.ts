// The records of the coded walk and of a node's moves.
import type { Frozen } from "./frozen.ts";
import type * as wasm from "./wasm/engine.js";

export type Meaning = Frozen<wasm.Meaning>;
export type Word = Frozen<wasm.Word>;
export type Tally = Frozen<wasm.Tally>;
export type CodedStep = Frozen<wasm.CodedStep>;
export type CodedWalk = Frozen<wasm.CodedWalk>;
export type Move = Frozen<wasm.Move>;
export type Moves = Frozen<wasm.Moves>;
