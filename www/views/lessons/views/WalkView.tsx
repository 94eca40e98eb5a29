import { useEffect } from "preact/hooks";
import { EtaSlider } from "../../../controls/EtaSlider.tsx";
import { CodedWalk, usePlayer } from "../../walk/CodedWalk.tsx";
import { CODES } from "../../walk/codes.ts";
import { PARTS } from "../../walk/parts.ts";
import type { ViewProps } from "../view-line.ts";

export function WalkView({ scene, setting }: ViewProps) {
  const player = usePlayer();
  const { codes, steps = 0, play, parts, weights } = setting.options;
  useEffect(() => {
    player.goTo(Number(steps));
    if (play === "fast") player.fastForward();
    else if (play) player.toggle();
  }, [setting, scene.explorer]);
  const shown = CODES.filter(({ id }) => codes?.split(",").includes(id) ?? true);
  return (
    <div class="walk">
      <CodedWalk
        scene={scene}
        player={player}
        codes={shown}
        parts={
          parts === undefined ? undefined : PARTS.filter((part) => parts.split(",").includes(part))
        }
        weighed={weights?.split(",")}
      />
      {"eta" in setting.address && <EtaSlider />}
    </div>
  );
}
