// Firefox gives each file on a disk a storage of its own, so all pages use that of this one, in a frame.
import { storedValues } from "./storage-entries.ts";

// On a web host the pages have no need of it, and another site could frame it.
if (location.protocol === "file:") {
  addEventListener("message", ({ data, ports }) => ports[0]?.postMessage(storedValues(data)));
}
