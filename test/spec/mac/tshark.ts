import { execFileSync } from "node:child_process";
import { SaxesParser } from "saxes";

const BIT_PATTERN = /^([.01 ]+) = /;

/** A field as tshark shows it, with its place in bits. A subfield's bits are drawn before its label, highest first. */
function placed({ name, showname, show, value, pos, size }, frameStart) {
  const pattern = BIT_PATTERN.exec(showname)?.[1].replaceAll(" ", "");
  const [label, ...shown] = showname.replace(BIT_PATTERN, "").split(": ");
  const low = pattern ? /\.*$/.exec(pattern)[0].length : 0;
  const width = pattern ? pattern.replaceAll(".", "").length : 8 * size;
  return { name, label, shown: shown.join(": "), show, hex: value, start: 8 * (pos - frameStart) + low, width };
}

/** The 802.11 fields of each packet, and the complaints about any of them. */
export function dissect(file: string) {
  const flags = ["-n", "-r", file, "-T", "pdml", "-o", "wlan.check_checksum:TRUE"];
  const pdml = execFileSync("tshark", flags, { encoding: "utf8", maxBuffer: 2 ** 28, stdio: "pipe" });
  const [packets, complaints] = [[], []];
  let frameStart = 0;
  const parser = new SaxesParser();
  parser.on("opentag", ({ name: tag, attributes }) => {
    const { name = "", showname, pos } = attributes;
    if (tag === "packet") packets.push([]);
    else if (name === "wlan") frameStart = Number(pos);
    else if (name === "_ws.malformed" || name === "wlan.fcs.bad_checksum") complaints.push(showname);
    else if (tag === "field" && name.startsWith("wlan.")) packets.at(-1).push(placed(attributes, frameStart));
  });
  parser.write(pdml).close();
  return { packets, complaints };
}
