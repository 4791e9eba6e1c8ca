# Comments on D6.0, summarized.

- cid: 24373
  draft: D6.0
  clause: "Z.2"
  page: 777
  line: 63
  comment: >-
    The annex says that User fields are placed so as to balance the load, but their place follows from the allocation
    rules and is nobody's choice. (Withdrawn on D5.0 and submitted again.)
  proposed: "Remove the remarks on load balancing from Z.2 and Z.5."
  status: rejected
  resolution: >-
    The rules fix the content channel only for RUs of up to 242 tones. For a 484- or 996-tone RU they fix just the sum
    of the two channels' User fields, and the AP chooses the split. The example has a 484-tone RU in order to show this
    choice.
  submission: annex-z

- cid: 24386
  draft: D6.0
  clause: "Z.5"
  page: 780
  line: 10
  comment: >-
    Table Z-7 gives each value in two bit orders, where the rest of the annex uses one. (Withdrawn on D5.0 and submitted
    again.)
  proposed: "Keep only the MSb-first values, without their label."
  status: rejected
  resolution: >-
    The two orders are the only compromise that the group could agree on. MSb first matches the RU Allocation table. LSb
    first is the transmission order that the other examples use, and it would be lost by this change.
  submission: annex-z

- cid: 24387
  draft: D6.0
  clause: "Z.5"
  page: 780
  line: 10
  comment: >-
    Table Z-7 gives each value in two bit orders, where the rest of the annex uses one. (Withdrawn on D5.0 and submitted
    again.)
  proposed: "Keep only the LSb-first values, without their label."
  status: rejected
  resolution: >-
    The two orders are the only compromise that the group could agree on. LSb first is the transmission order that the
    other examples use. MSb first matches the RU Allocation table, and it would be lost by this change.
  submission: annex-z

- cid: 24388
  draft: D6.0
  clause: "Z"
  page: 777
  line: 29
  comment: >-
    The hexadecimal form of a content channel is of no use: the order of its octets and of their bits is not stated, and
    no SAP carries a content channel as octets. (Withdrawn on D5.0 and submitted again.)
  proposed: "Remove the sentence on hexadecimal, and the hexadecimal rows of Tables Z-2, Z-4 and Z-6."
  status: revised
  resolution: >-
    Hexadecimal is what engineers see in packet captures, so it stays, but its format was indeed undefined and unusual.
    It is changed to the octet convention of the PHY SAP, and the steps from bits to octets are shown. Content channel 2
    of example 3 is shown with all of its padding. TGax Editor: make the changes shown under CID 24388 in {submission}.
  submission: annex-z
  editedIn: D6.1

- cid: 24431
  draft: D6.0
  clause: "27.3.11.8.4"
  comment: >-
    Bits that are reserved, unlike arbitrary ones, can be given a meaning later (see CID 20856). (Withdrawn on D5.0 and
    submitted again.)
  proposed: "In both User field formats, make the other subfields reserved and 0 when the STA-ID is 2046."
  status: rejected
  resolution: >-
    HE-SIG-B is not scrambled, so an implementation can make good use of arbitrary bits to lower the PAPR. Reserved bits
    of SIG fields have hardly ever been reassigned, and the work on 802.11be has no use for these.
  submission: annex-z

- cid: 24506
  draft: D6.0
  clause: "27.3.11.8.4"
  page: 583
  line: 28
  comment: "The Beamformed subfield is described in terms of an SU transmission, yet HE-SIG-B occurs only in MU PPDUs."
  proposed: "Remove the mention of an SU transmission."
  status: revised
  resolution: >-
    The description uses the term of the table's title, non-MU-MIMO allocation, and so does a similar sentence in
    27.3.1.1. TGax Editor: make the changes shown under CIDs 24506 and 24507 in {submission}.
  submission: annex-z
  editedIn: D6.1

- cid: 24507
  draft: D6.0
  clause: "27.3.11.8.4"
  page: 583
  line: 28
  comment: "The Beamformed subfield is described in terms of an SU transmission, yet HE-SIG-B occurs only in MU PPDUs."
  proposed: "Follow the changes made for CID 22391."
  status: revised
  resolution: >-
    The description uses the term of the table's title, non-MU-MIMO allocation, and so does a similar sentence in
    27.3.1.1. TGax Editor: make the changes shown under CIDs 24506 and 24507 in {submission}.
  submission: annex-z
  editedIn: D6.1
