import type { ComponentType } from "preact";
import { useEffect } from "preact/hooks";
import { EtaSlider } from "../../controls/EtaSlider.tsx";
import { select } from "../../state/selection.ts";
import { Explore } from "../explore/Explore.tsx";
import { CodedWalk, usePlayer } from "../walk/CodedWalk.tsx";
import { CODES } from "../walk/codes.ts";
import { DetectabilityView, PriceView } from "./Charts.tsx";
import { fits } from "./current-step.ts";
import type { ViewName, ViewProps } from "./view-line.ts";

function WalkView({ scene, setting }: ViewProps) {
  const player = usePlayer();
  const { codes, steps = 0, play } = setting.options;
  useEffect(() => {
    player.goTo(Number(steps));
    if (play === "fast") player.fastForward();
    else if (play) player.toggle();
  }, [setting, scene.explorer]);
  const shown = CODES.filter(({ id }) => codes?.split(",").includes(id) ?? true);
  return (
    <div class="walk">
      <CodedWalk scene={scene} player={player} codes={shown} />
      {"eta" in setting.address && <EtaSlider />}
    </div>
  );
}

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
