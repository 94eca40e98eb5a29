import type { ComponentType } from "preact";
import { useEffect, useState } from "preact/hooks";
import { notify, reasonOf } from "../state/notices.ts";
import { Dialogs } from "./Dialogs.tsx";
import { DropTarget } from "./DropTarget.tsx";
import { Header } from "./Header.tsx";
import { Notices } from "./Notices.tsx";
import { type Tab, tab } from "./tabs.ts";
import "./shell.css";

function View({ of }: { of: Tab }) {
  const [Loaded, setLoaded] = useState<ComponentType | undefined>(undefined);
  useEffect(() => {
    of.load().then(
      (view) => setLoaded(() => view),
      (error) => notify({ kind: "error", text: `${of.title} did not load: ${reasonOf(error)}` }),
    );
  }, [of]);
  return Loaded ? <Loaded /> : null;
}

export function App() {
  return (
    <>
      <Header />
      <main>
        <View key={tab.value.id} of={tab.value} />
      </main>
      <Notices />
      <Dialogs />
      <DropTarget />
    </>
  );
}
