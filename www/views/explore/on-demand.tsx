import type { ComponentType } from "preact";
import { useLoaded } from "../../controls/use-loaded.ts";

/** A component whose code is fetched when it is first shown, and shows at once after that. */
export function onDemand<P extends object>(title: string, load: () => Promise<ComponentType<P>>) {
  let known: ComponentType<P> | undefined;
  return (props: P) => {
    known = useLoaded(title, load) ?? known;
    const Shown = known;
    return Shown ? <Shown {...props} /> : null;
  };
}
