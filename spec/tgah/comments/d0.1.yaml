# Comments on D0.1, summarized. Their motions are not known; D0.2 is D0.1 with the decided resolutions applied.

- cid: 145
  draft: D0.1
  clause: "24.3.8.2.2.1.4"
  page: 240
  line: 45
  comment: "In the figure of the second SIG-A symbol for an SU PPDU, B13 is drawn as reserved. It is the Doppler bit."
  proposed: "Show B13 as the Doppler subfield."
  status: accepted
  editedIn: D0.2

- cid: 270
  draft: D0.1
  clause: "24.3.8.2.2.1.2"
  page: 239
  line: 16
  comment: "For the STF of the short preamble, this subclause sends the reader to itself."
  proposed: "Refer to 24.3.8.2.1.2."
  status: accepted
  editedIn: D0.2

- cid: 271
  draft: D0.1
  clause: "24.3.8.3.2"
  page: 253
  line: 52
  comment: >-
    The specification framework scales the 1 MHz STF sequence by a single factor γ, which is 2.4 for MCS 0 with
    repetition and 1.7 otherwise. The draft writes the scaling differently.
  proposed: "Write the sequence with the framework's factor γ."
  status: rejected
  resolution: >-
    The two notations describe the same signal. The draft's is exact, and it fits the equation of the STF, because it
    gives the six tones in use a total power of 6.

- cid: 272
  draft: D0.1
  clause: "24.3.8.3.2"
  page: 253
  line: 52
  comment: "The tones of the 1 MHz STF are written as ranges that seem to repeat tones and to disagree with the framework."
  proposed: "List the tones one by one: −12, −8, −4, 4, 8, 12."
  status: accepted
  resolution: "The ranges were not wrong, but a list reads more easily."
  editedIn: D0.2

- cid: 273
  draft: D0.1
  clause: "24.3.8.3.3"
  page: 254
  line: 12
  comment: "This subclause is about the 1 MHz preamble, yet one sentence speaks of D-LTF symbols, which only the long preamble has."
  proposed: "Remove the sentence."
  status: revised
  statusAsWritten: Counter
  resolution: "The figure that the sentence cites does apply at 1 MHz. The sentence stays, with LTF in place of D-LTF."
  editedIn: D0.2

- cid: 298
  draft: D0.1
  clause: "24.3.8.2.2.2.4"
  page: 250
  line: 40
  comment: "The 4 MHz case of the SIG-B field has a typing error."
  proposed: "Speak of a 4 MHz transmission, without the word VHT."
  status: accepted
  editedIn: D0.2

- cid: 299
  draft: D0.1
  clause: "24.3.8.3.4"
  page: 255
  line: 46
  comment: "The sentence on the structure of the six-symbol SIG field lacks its reference to the figure."
  proposed: "Add the reference to the figure of that structure."
  status: accepted
  editedIn: D0.2

- cid: 872
  draft: D0.1
  clause: "24.3.8.2.1.4"
  page: 234
  line: 22
  comment: "The SIG field of the short preamble has NDP Indication in another place than the SIG field of an NDP MAC frame does."
  proposed: "Swap the NDP Indication and Doppler subfields."
  status: open
  statusAsWritten: Tentatively reject
  resolution: >-
    Undecided, leaning to rejection: the specification framework does not have the swap yet, and Doppler is B13 in both
    the short and the long preamble.
  submission: ndp-indication

- cid: 873
  draft: D0.1
  clause: "24.3.8.3.4"
  page: 257
  line: 3
  comment: "The SIG field of a 1 MHz PPDU has NDP Indication in another place than the SIG field of an NDP MAC frame does."
  proposed: "Swap the NDP Indication and Doppler subfields."
  status: open
  statusAsWritten: Tentatively reject
  resolution: "Undecided, leaning to rejection, for the reasons given under CID 872."
  submission: ndp-indication

- cid: 880
  draft: D0.1
  clause: "24.3.8.2.2.2.4"
  page: 249
  line: 3
  comment: "The bit ranges of the SIG-B field are wrong. At 2 MHz, for one, the tail belongs in B20 to B25."
  proposed: "Correct the ranges, so that each follows from the widths before it."
  status: accepted
  editedIn: D0.2
