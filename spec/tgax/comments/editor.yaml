# Changes that no accepted or revised comment accounts for.

- cid: ED-1
  draft: D0.2
  clause: "26.3.9.8.3"
  page: 116
  line: 2
  comment: "The resolution of CID 2027 rejects the comment, yet orders an edit."
  proposed: "Delete the sentence that leaves the generation of padding bits to be decided."
  status: accepted
  editedIn: D2.3

- cid: ED-2
  clause: "27.3.11.8.4"
  comment: >-
    B19 of the User field for an MU-MIMO allocation is the DCM subfield in D0.2, and reserved in implementations of the
    published standard. No CID is known for the change, nor the draft that made it.
  proposed: "Make B19 reserved."
  status: accepted
  editedIn: D6.0
