import { computed } from "@preact/signals";
import { readDisplay } from "./display-address.ts";
import { extras } from "./history.ts";

export const display = computed(() => readDisplay(extras.value));
export const mode = computed(() => display.value.mode);
