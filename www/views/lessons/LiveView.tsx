import type { ComponentType } from "preact";
import { useEffect } from "preact/hooks";
import { select } from "../../state/selection.ts";
import { Explore } from "../explore/Explore.tsx";
import { fits } from "./current-step.ts";
import type { ViewProps } from "./view-line.ts";
import { DetectabilityView, PriceView } from "./views/Charts.tsx";
import type { ViewName } from "./views/options.ts";
import { WalkView } from "./views/WalkView.tsx";

function ExploreView({ scene: { graph }, setting }: ViewProps) {
  useEffect(() => {
    const node = graph.names.indexOf(setting.options.node ?? "");
    select(node < 0 ? [] : [node]);
    return () => select([]);
  }, [setting, graph]);
  return <Explore />;
}

const VIEWS: Record<ViewName, ComponentType<ViewProps>> = {
  walk: WalkView,
  explore: ExploreView,
  price: PriceView,
  detectability: DetectabilityView,
};

/** The view that a step drives. The reader can still use its controls. */
export function LiveView(props: ViewProps) {
  const View = VIEWS[props.setting.view];
  // The curves name attributes, which the data still on screen may lack.
  if (View === PriceView && !fits(props.scene, props.setting)) return null;
  return <View {...props} />;
}
