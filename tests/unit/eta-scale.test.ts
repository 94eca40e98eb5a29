import { expect, test } from "vitest";
import { EtaScale, fittedTop, stepped } from "../../www/controls/eta-scale.ts";
import { segmentIndex } from "../../www/engine/envelope.ts";

/** Segments from pairs of a start and a metadata term. */
const path = (...pairs) =>
  pairs.map(([etaFrom, metadata], index) => ({
    etaFrom,
    etaTo: pairs[index + 1]?.[0] ?? Infinity,
    partition: { codelength: { metadata } },
  }));

test("the range covers the last breakpoint, unless it is far out and changes little", () => {
  expect(fittedTop(path([0, 1], [0.3, 0.5], [0.62, 0]))).toBe(0.7);
  expect(fittedTop(path([0, 1], [0.5, 0.01], [40, 0]))).toBeLessThan(2);
  // A suggested η beyond the last change stays among the numbers of the axis.
  expect(fittedTop(path([0, 1], [0.62, 0]), 2)).toBeGreaterThan(2);
  expect(fittedTop(path([0, 1], [0.5, 0.6], [40, 0]))).toBeGreaterThan(40);
});

test("every η has a place on the track, in order, and infinity is last", () => {
  const scale = new EtaScale(2);
  const etas = [0, 0.7, 2, 3, 50, Infinity];
  const shares = etas.map((eta) => scale.share(eta));
  expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
  expect(etas.map((eta) => scale.eta(scale.position(eta)))).toEqual(etas);
});

test("steps land inside each segment, however narrow", () => {
  const segments = path([0, 1], [0.5, 0.6], [0.5000001, 0.5], [3, 0]);
  let eta = 0;
  for (const index of [1, 2, 3]) {
    eta = stepped(segments, eta, 1);
    expect(segmentIndex(segments, eta)).toBe(index);
  }
  expect(stepped(segments, eta, 1)).toBe(Infinity);
  expect(stepped(segments, Infinity, -1)).toBe(eta);
  expect(stepped(segments, 0.2, -1)).toBe(0);
});

test.each([0.07, 2, 4, 350])(
  "nudges cross a track with top %f both ways, and stay at its ends",
  (top) => {
    const scale = new EtaScale(top);
    for (const [start, end, share] of [
      [0, Infinity, 0.01],
      [Infinity, 0, -0.01],
    ]) {
      for (let eta = start; eta !== end; eta = scale.nudged(eta, share)) {
        expect(Math.sign(scale.nudged(eta, share) - eta)).toBe(Math.sign(share));
      }
      expect(scale.nudged(end, share)).toBe(end);
    }
  },
);
