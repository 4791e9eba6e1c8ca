// Where the Data field may use DCM.
import { cid, rule } from "draftwright";
import { isUnused } from "../he-sig-b/sta-id.ts";
import { MCS } from "../mcs.ts";

export const DCM_MCS = [0, 1, 3, 4];
const MOST_STREAMS = 2;

/** A user, with the one value that a rule looks at. */
type With<Value> = Value & { readonly dcm: boolean; readonly staId?: number };

/** In a User field that addresses no STA, the DCM subfield means nothing. */
const usesDcm = (user: With<unknown>): boolean => user.dcm && !isUnused(user);

export const dcmMcs = cid("@dcm", {
  was: rule(
    "dcm-mcs",
    "DCM shall be used only with BPSK, QPSK or 16-QAM.",
    (user: With<{ mcs: number }>) =>
      !usesDcm(user) || MCS.some(({ mcs, modulation }) => mcs === user.mcs && modulation !== "64-QAM"),
  ),
  now: rule(
    "dcm-mcs",
    `DCM shall be used only with one of MCS ${DCM_MCS.join(", ")}.`,
    (user: With<{ mcs: number }>) => !usesDcm(user) || DCM_MCS.includes(user.mcs),
  ),
});

export const dcmStreams = cid("@dcm", {
  now: rule(
    "dcm-streams",
    `DCM shall be used with at most ${MOST_STREAMS} spatial streams.`,
    (user: With<{ nsts: number }>) => !usesDcm(user) || user.nsts <= MOST_STREAMS,
  ),
});

export const dcmOneUser = cid("@dcm", {
  now: rule(
    "dcm-one-user",
    "DCM shall not be used with MU-MIMO, so an RU that uses it has one user.",
    (ru: With<{ users: number }>) => !ru.dcm || ru.users === 1,
  ),
});

export const dcmNoStbc = cid("@dcm", {
  now: rule(
    "dcm-no-stbc",
    "DCM shall not be used with STBC.",
    (user: With<{ stbc: boolean }>) => !user.dcm || !user.stbc,
  ),
});
