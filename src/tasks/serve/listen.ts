import { once } from "node:events";
import type { Server } from "node:http";
import { messageOf, refuse } from "../../document/findings.ts";

const LOOPBACK = "127.0.0.1";
const USUAL_PORT = 8211;
const HIGHEST_PORT = 65_535;

/** Returns the address of the site. Without a `port`, a free one stands in if the usual one is taken. */
export async function listen(server: Server, port: number | undefined): Promise<string> {
  if (port !== undefined && port > HIGHEST_PORT)
    refuse("port", `There is no port ${port}: the highest is ${HIGHEST_PORT}.`);
  try {
    await once(server.listen(port ?? USUAL_PORT, LOOPBACK), "listening");
  } catch (thrown) {
    if (port === undefined) return listen(server, 0);
    refuse("port", `Port ${port} cannot be used (${messageOf(thrown)}). Choose another with --port.`);
  }
  const address = server.address();
  return `http://${LOOPBACK}:${typeof address === "object" ? address?.port : port}/`;
}
