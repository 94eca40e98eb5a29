import type { ComponentType } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { notify, reasonOf } from "../state/notices.ts";
import { Dialogs } from "./Dialogs.tsx";
import { Display } from "./Display.tsx";
import { DropTarget } from "./DropTarget.tsx";
import { Header } from "./Header.tsx";
import { Notices } from "./Notices.tsx";
import { Presenter } from "./Presenter.tsx";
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
  const main = useRef<HTMLElement>(null);
  return (
    <>
      <button type="button" class="button skip" onClick={() => main.current?.focus()}>
        Skip to {tab.value.title}
      </button>
      <Header />
      <main ref={main} tabIndex={-1} aria-label={tab.value.title}>
        <View key={tab.value.id} of={tab.value} />
      </main>
      <Notices />
      <Dialogs />
      <DropTarget />
      <Display />
      <Presenter />
    </>
  );
}
