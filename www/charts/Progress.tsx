import { Working } from "../controls/Working.tsx";
import "./charts.css";

/** How far some work is, in words and as a bar. `share` is 1 once it has ended. */
export function Progress({ text, share }: { text: string; share: number }) {
  return (
    <span class="chart-progress quiet">
      {share < 1 ? <Working text={text} share={share} /> : text}
    </span>
  );
}
