# The comment that was resolved against D2.3, summarized. D6.0 is the next draft kept here.

- cid: 14078
  draft: D2.3
  clause: "28.3.10.8.3"
  page: 424
  line: 5
  comment: "The text on RUs of more than 242 tones speaks of signaling without saying what that is."
  proposed: "Explain what both content channels carry, and in what order."
  status: revised
  resolution: >-
    The paragraphs on 80 MHz and 160 MHz are reworded alike. They give the subcarrier range of each RU Allocation
    subfield, and require all subfields that an RU overlaps to refer to that RU.
  editedIn: D6.0
