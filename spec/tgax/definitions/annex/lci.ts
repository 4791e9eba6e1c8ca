import { choice, example, type Field, flag, int, layout, uint } from "draftwright";

const angle = (name: string, limit: number): Field<number, number> =>
  int(34, { name, scale: 2 ** -25, round: true, unit: "degrees", min: -limit, max: limit });

/** An uncertainty is sent as `top` minus its binary logarithm, rounded up. */
const DEGREES = { top: 8, unit: "degrees", max: 34 };
const METERS = { top: 21, unit: "meters", max: 30 };

type Scale = typeof DEGREES;

const uncertainty = (name: string, { top, unit, max }: Scale): Field<number, number> =>
  uint(6, {
    name,
    text: String.raw`Set to $${top} - \lceil \log_2 u \rceil$ for an uncertainty of $u$ ${unit}.`,
    labels: { 0: "an unknown uncertainty" },
    max,
  });

const uncertaintyOf = (value: number, { top }: Scale): number => top - Math.ceil(Math.log2(value));

export const lci = layout({
  id: "lci",
  title: "LCI field",
  fields: {
    latitudeUncertainty: uncertainty("Latitude Uncertainty", DEGREES),
    latitude: angle("Latitude", 90),
    longitudeUncertainty: uncertainty("Longitude Uncertainty", DEGREES),
    longitude: angle("Longitude", 180),
    altitudeType: choice(
      4,
      { unknown: 0, meters: 1, floors: 2 },
      { name: "Altitude Type", text: "The unit of the altitude.", labels: { unknown: "an unknown altitude" } },
    ),
    altitudeUncertainty: uncertainty("Altitude Uncertainty", METERS),
    altitude: int(30, {
      name: "Altitude",
      text: "The altitude, in meters or floors as the Altitude Type subfield indicates.",
      scale: 2 ** -8,
      round: true,
    }),
    datum: choice(
      3,
      { wgs84: 1, "nad83-navd88": 2, "nad83-mllw": 3 },
      {
        name: "Datum",
        labels: { wgs84: "WGS84", "nad83-navd88": "NAD83 with NAVD88", "nad83-mllw": "NAD83 with MLLW" },
      },
    ),
    regLocAgreement: flag({ name: "RegLoc Agreement", text: "A flag that the base standard defines.", default: false }),
    regLocDse: flag({ name: "RegLoc DSE", text: "A flag that the base standard defines.", default: false }),
    dependentSta: flag({ name: "Dependent STA", text: "A flag that the base standard defines.", default: false }),
    version: uint(2, { name: "Version", fixed: 1 }),
  },
});

export const lciExample = example({
  id: "lci-example",
  title: "LCI field example",
  of: lci,
  input: {
    latitudeUncertainty: uncertaintyOf(0.0007105, DEGREES),
    latitude: -33.8570095,
    longitudeUncertainty: uncertaintyOf(0.0007055, DEGREES),
    longitude: 151.2152005,
    altitudeType: "meters",
    altitudeUncertainty: uncertaintyOf(33.7, METERS),
    altitude: 11.2,
    datum: "wgs84",
  },
  expect: { hex: "52 83 4d 12 ef d2 b0 8b 9b 4b f1 cc 2c 00 00 41" },
  print: { lines: ["fieldsMsbFirst", "fieldsLsbFirst", "octetsLsbFirst", "octetsMsbFirst", "hex"] },
});
