import type { ComponentProps } from "preact";
import { useMenu } from "./use-menu.ts";
import { ViewMenu } from "./ViewMenu.tsx";

export function ViewButton(props: ComponentProps<typeof ViewMenu>) {
  const { holder, button, list } = useMenu();
  return (
    <div class="network-menu" ref={holder}>
      <button type="button" title="Layout and colour" {...button}>
        View
      </button>
      <div {...list}>{!list.hidden && <ViewMenu {...props} />}</div>
    </div>
  );
}
