import { useEffect, useState } from "preact/hooks";
import type { Partition } from "../../../engine/records.ts";
import type { Scene } from "../../../state/scene/scene-types.ts";
import { decimal, rateTextOf } from "../../explore/terms/rates.ts";
import { useSummands } from "../../explore/terms/use-summands.ts";
import { Words } from "../../explore/terms/Words.tsx";
import type { ViewProps } from "../view-line.ts";
import { Picture } from "./Picture.tsx";
import { paintTerm } from "./paint-term.ts";
import "../../explore/terms/terms.css";

/** With all nodes in one module, its codebook is the one codebook. */
function OneCodebook({ scene, asks }: { scene: Scene; asks: boolean }) {
  const [whole, setWhole] = useState<Partition>();
  useEffect(() => {
    const groups = new Uint32Array(scene.graph.names.length);
    // A call fails only with its worker, and the explorer reports that.
    scene.explorer.call((engine) => engine.score(groups)).then(setWhole, () => {});
  }, []);
  const summands = useSummands(scene, whole, [1]);
  if (typeof summands !== "object") return <p role="status">{summands ?? "Calculating…"}</p>;
  return summands.intra.map((book) => (
    <Words
      key={book.module}
      book={book}
      nameOf={(node) => scene.graph.names[node]}
      rateText={rateTextOf(scene.model)}
      result={(value) => (asks ? "?" : decimal(value))}
    />
  ));
}

/** Each node's flow on the picture, and with `entropy=1` the entropy of those, word by word. */
export function FlowView({ scene, setting }: ViewProps) {
  const { graph, model } = scene;
  const [asks, entropy] = [setting.options.ask === "1", setting.options.entropy === "1"];
  const rateText = rateTextOf(model);
  const nodes = Array.from(model.flow, (flow, node) => ({
    node,
    text: asks && !entropy ? "?" : rateText(flow),
  }));
  const lights = { ends: !entropy, nodes, crossings: [] };
  return (
    <div class="lesson-terms" data-testid="lesson-terms">
      <Picture
        scene={scene}
        showsModules={false}
        showsLabels={false}
        overlay={(context, view) => paintTerm(context, view, { graph, ...model }, lights)}
      />
      {entropy && (
        <div class="working">
          <OneCodebook key={scene.explorer} scene={scene} asks={asks} />
        </div>
      )}
    </div>
  );
}
