import { useEffect, useRef } from "preact/hooks";
import { moduleColour } from "./palette.ts";
import type { NetworkProps } from "./types.ts";

export function NetworkCanvas({ graph, modules, colours }: NetworkProps) {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    const context = canvas.current?.getContext("2d");
    if (!context) return;
    context.clearRect(0, 0, 600, 600);
    graph.names.forEach((_, node) => {
      const angle = (2 * Math.PI * node) / graph.names.length;
      context.fillStyle = moduleColour(colours, modules?.[node] ?? 0);
      context.fillRect(295 + 280 * Math.cos(angle), 295 + 280 * Math.sin(angle), 10, 10);
    });
  }, [graph, modules, colours]);
  return <canvas ref={canvas} data-testid="network" width={600} height={600} />;
}
