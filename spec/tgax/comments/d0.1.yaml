# Comments on D0.1, summarized. Their resolutions were written against D0.2, and D2.3 is the next draft kept here.
# Several comments cite 26.3.8.9.x, which does not exist; the clause given here is the corrected one.

- cid: 306
  draft: D0.1
  clause: "26.3.9.8.2"
  page: 113
  line: 38
  comment: >-
    Two comments bear this number. At 113.38: rounding each content channel to the nearest whole symbol cannot give both
    channels the same length. At 113.23: megahertz is a poor unit for the size of an RU.
  proposed: >-
    Say that padding both completes the last symbol and equalizes the channels, and how. Give the RU size as more than
    242 tones, not more than 20 MHz.
  status: accepted
  resolution: "Both changes are made."
  editedIn: D2.3

- cid: 310
  draft: D0.1
  clause: "26.3.9.8.5"
  page: 118
  line: 36
  comment: >-
    The user counts of two content channels are added only for an RU wider than 20 MHz, not for one of exactly 20 MHz.
    RU sizes should also be given in subcarriers.
  proposed: "Make the condition an RU of more than 242 subcarriers."
  status: accepted
  editedIn: D2.3

- cid: 311
  draft: D0.1
  clause: "26.3.9.8.5"
  page: 118
  comment: "The text tells each user its own streams, but not how to find the total number of streams."
  proposed: "State that the total is the sum over the columns of the signaled row."
  status: revised
  resolution: "A sentence is added that gives the sum and points to the column of the table that already lists it."
  editedIn: D2.3

- cid: 477
  draft: D0.1
  clause: "26.3.9.8.3"
  page: 113
  line: 56
  comment: "The cited subclause 25.3.9.2.4 does not exist, and nothing defines a default mode of HE-SIG-A."
  proposed: "Explain the default mode, and find a name that does not suggest missing signaling."
  status: revised
  resolution: "The mention of a default mode is removed."
  editedIn: D2.3

- cid: 482
  draft: D0.1
  clause: "26.3.10.8"
  page: 143
  line: 50
  comment: "The DCM constellations are left undefined."
  proposed: "Finish the definition, or drop DCM for BPSK and 16-QAM."
  status: revised
  resolution: >-
    The BPSK and 16-QAM mappings are defined, together with the limits on DCM, a padding bit and two capability
    subfields.
  editedIn: D2.3

- cid: 1002
  draft: D0.1
  clause: "26.3.9.8.5"
  page: 117
  line: 35
  comment: "In the User field for a non-MU-MIMO allocation, the STA-ID description points vaguely at the MAC."
  proposed: "Describe the STA-ID as the 11 LSBs of the AID, and cite the AID field."
  status: accepted
  editedIn: D2.3

- cid: 1003
  draft: D0.1
  clause: "26.3.9.8.5"
  page: 118
  line: 11
  comment: "In the User field for an MU-MIMO allocation, the STA-ID description points vaguely at the MAC."
  proposed: "Describe the STA-ID as the 11 LSBs of the AID, and cite the AID field."
  status: accepted
  editedIn: D2.3

- cid: 1010
  draft: D0.1
  clause: "26.3.9.8.5"
  page: 116
  comment: "PHY motion 128 forbids giving one STA several RUs, but the draft does not say so."
  proposed: "Add text for the motion; the commenter offers to write it."
  status: accepted
  editedIn: D2.3

- cid: 1692
  draft: D0.1
  clause: "26.3.9.8.3"
  page: 86
  line: 9
  comment: >-
    It is unclear which content channel holds the User field of the center 26-tone RU at 80 MHz, and at what position.
  proposed: "Put it last in content channel 1, unless the Common field signals 11010yyy or 11011yyy."
  status: revised
  resolution: "The frequency mapping gives the channel and position of this User field for 80 MHz and wider."
  editedIn: D2.3

- cid: 1867
  draft: D0.1
  clause: "26.3.10.8"
  page: 143
  line: 37
  comment: "DCM acts as spreading, so a phase rotation could lower its peak-to-average power ratio."
  proposed: "Rotate the copies, for instance by inverting every other subcarrier."
  status: revised
  resolution: "The BPSK mapping inverts every other subcarrier of the upper half."
  editedIn: D2.3

- cid: 2020
  draft: D0.1
  clause: "26.3.9.8.1"
  page: 111
  line: 31
  comment: "The term content channel is used further on, but never introduced."
  proposed: "Explain the term in this subclause."
  status: accepted
  resolution: "The first paragraph defines the term."
  editedIn: D2.3

- cid: 2022
  draft: D0.1
  clause: "26.3.9.8.1"
  page: 111
  line: 52
  comment: "A User Specific field can have a single User Block field."
  proposed: "Write \"one or more\" for \"multiple\"."
  status: accepted
  editedIn: D2.3

- cid: 2023
  draft: D0.1
  clause: "26.3.9.8.2"
  page: 112
  line: 2
  comment: "Above 20 MHz, are the content channels tied to the primary channel?"
  proposed: "Say whether the first content channel always lies in the primary channel."
  status: revised
  resolution: "The frequency mapping is rewritten: the content channels are ordered by absolute frequency."
  editedIn: D2.3

- cid: 2024
  draft: D0.1
  clause: "26.3.9.8.2"
  page: 112
  line: 27
  comment: "Counting 20 MHz bands from the top is imprecise."
  proposed: "Find a more exact way to name the bands."
  status: revised
  resolution: "The frequency mapping is rewritten: segments are counted from the lowest frequency."
  editedIn: D2.3

- cid: 2025
  draft: D0.1
  clause: "26.3.9.8.3"
  page: 113
  line: 30
  comment: "The CRC is mentioned without a reference."
  proposed: "Cite 26.3.9.7.3."
  status: accepted
  editedIn: D2.3

- cid: 2026
  draft: D0.1
  clause: "26.3.9.8.3"
  page: 113
  line: 38
  comment: "Padding is described only as rounding up to a whole number of symbols."
  proposed: "Tie the padding to the number of symbols that HE-SIG-A announces."
  status: accepted
  editedIn: D2.3

- cid: 2027
  draft: D0.1
  clause: "26.3.9.8.3"
  page: 113
  line: 43
  comment: "The way to generate padding bits is left open."
  proposed: "Define it."
  status: rejected
  resolution: >-
    The padding stays unspecified: simulations show an acceptable PAPR even for a long run of zeros, given the phase
    rotation of HE-SIG-B. The resolution still has the placeholder sentence deleted, which ED-1 records.

- cid: 2028
  draft: D0.1
  clause: "26.3.9.8.3"
  page: 113
  line: 43
  comment: "The puncturing requirement is unclear."
  proposed: >-
    Include the Common field in the bits that are concatenated before puncturing, and give the requirement a paragraph
    of its own.
  status: accepted
  editedIn: D2.3

- cid: 2029
  draft: D0.1
  clause: "26.3.9.8.3"
  page: 113
  line: 34
  comment: "The sense of \"continuously\" is unclear."
  proposed: "Remove the word."
  status: accepted
  editedIn: D2.3

- cid: 2036
  draft: D0.1
  clause: "26.3.9.8.5"
  page: 117
  line: 36
  comment: "The STA-ID description has a placeholder where a reference belongs."
  proposed: "Supply the reference."
  status: accepted
  editedIn: D2.3

- cid: 2037
  draft: D0.1
  clause: "26.3.9.8.5"
  page: 117
  line: 51
  comment: "The subfields of the User field have no defined values."
  proposed: "Define them, here and at lines 53, 56, 59 and 61."
  status: accepted
  editedIn: D2.3

- cid: 2084
  draft: D0.1
  clause: "26.3.10.8"
  page: 143
  line: 35
  comment: "The function q(k) only adds a constant, so it is not needed."
  proposed: "Write the sum wherever q(k) stands."
  status: revised
  resolution: "The introduction keeps q(k), where it helps to explain frequency diversity. The mappings use the sum."
  editedIn: D2.3

- cid: 2085
  draft: D0.1
  clause: "26.3.10.8"
  page: 143
  line: 50
  comment: "The DCM mapping for BPSK and 16-QAM is left open."
  proposed: "Define it."
  status: revised
  resolution: "Both mappings are defined."
  editedIn: D2.3

- cid: 2130
  draft: D0.1
  clause: "26.3.9.8.2"
  page: 112
  line: 1
  comment: "Nothing relates subbands A to D to the subband index of the signal equation."
  proposed: "Give that relation."
  status: revised
  resolution: "The frequency mapping is rewritten: segments are named by frequency order and subcarrier range."
  editedIn: D2.3

- cid: 2151
  draft: D0.1
  clause: "26.3.9.8.5"
  page: 116
  comment: "Is a STA expected to decode one RU at most?"
  status: revised
  resolution: "The requirement is placed on the AP, which may not give a STA more than one RU."
  editedIn: D2.3

- cid: 2245
  draft: D0.1
  clause: "26.3.9.8.2"
  page: 112
  line: 24
  comment: "The design of HE-SIG-B is clumsy and risks interoperability problems."
  proposed: "Carry either different users in every 20 MHz segment, or all users in each."
  status: rejected
  resolution: "This would redesign the mapping of the content channels, and needs a detailed proposal."

- cid: 2246
  draft: D0.1
  clause: "26.3.9.8.3"
  page: 113
  line: 34
  comment: "Encoding User fields in pairs is clumsy and risks interoperability problems."
  proposed: >-
    Encode all User fields of a segment under one CRC and tail, so that padding does not depend on an odd or even number
    of users.
  status: open
  resolution: "Undecided: either rejected or assigned to the commenter, from whom a proposal is needed."

- cid: 2543
  draft: D0.1
  clause: "26.3.9.8.1"
  page: 111
  line: 31
  comment: "The Common field is not always present."
  proposed: "Mention the mode that omits it."
  status: accepted
  resolution: "A paragraph on the compressed mode is added."
  editedIn: D2.3

- cid: 2544
  draft: D0.1
  clause: "26.3.9.8.2"
  page: 112
  line: 4
  comment: >-
    A 242-tone RU can cross a 20 MHz boundary, so the Common field is not strictly sent in the same band as the data
    that it describes.
  proposed: "Make the description match the design."
  status: revised
  resolution: "The frequency mapping is rewritten: each RU Allocation subfield is tied to a range of subcarriers."
  editedIn: D2.3

- cid: 2545
  draft: D0.1
  clause: "26.3.9.8.2"
  page: 112
  line: 26
  comment: >-
    Which 20 MHz band is the first: the primary one or the lowest? The same question arises for the halves of 80+80 MHz.
  proposed: "Define the first band."
  status: revised
  resolution: "The frequency mapping is rewritten: the first segment is the lowest in frequency."
  editedIn: D2.3

- cid: 2547
  draft: D0.1
  clause: "26.3.9.8.3"
  page: 113
  line: 56
  comment: "HE-SIG-B has to end with the same OFDM symbol in every 20 MHz band."
  proposed: "Say that the padding brings this about."
  status: accepted
  editedIn: D2.3

- cid: 2679
  draft: D0.1
  clause: "26.3.9.8.3"
  page: 113
  line: 56
  comment: "Neither subclause 25.3.9.2.4 nor a default mode exists."
  proposed: "Define the default mode."
  status: revised
  resolution: "The mention of a default mode is removed."
  editedIn: D2.3

- cid: 2681
  draft: D0.1
  clause: "26.3.9.8.5"
  page: 117
  line: 49
  comment: "The table leaves open the STA-ID for a broadcast to all BSSs of an AP, although 25.11 gives it as 2047."
  proposed: "Give the value 2047 in the table."
  status: accepted
  editedIn: D2.3
