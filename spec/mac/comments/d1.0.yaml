# Invented comments.

- cid: 1
  draft: D1.0
  commenter: Commenter 1
  comment: "A STA in the 2.4 GHz band has twelve rates, and the Supported Rates element holds eight."
  proposed: "Add an element for the others."
  status: revised
  resolution: "Add the Extended Supported Rates element, with Element ID 50."
  editedIn: D2.0

- cid: 2
  draft: D1.0
  commenter: Commenter 2
  comment: "A STA in the 6 GHz band cannot tell an indoor AP from a standard power one, yet its own power limit depends on that."
  proposed: "Use B3 to B5 of the Control field for a Regulatory Info subfield."
  status: accepted
  editedIn: D2.0

- cid: 3
  draft: D1.0
  commenter: Commenter 1
  comment: "A receiver that gives up at an element that it does not know cannot work with later amendments."
  proposed: 'Change "should" to "shall".'
  status: accepted
  editedIn: D2.0

- cid: 4
  draft: D1.0
  commenter: Commenter 3
  comment: "In scripts that take three octets for a character, an SSID holds only ten."
  proposed: "Allow 64 octets."
  status: rejected
  resolution: "Deployed STAs discard a frame with a longer SSID."

- cid: 5
  draft: D1.0
  commenter: Commenter 2
  comment: "A STA that hears several APs of one network cannot tell which is least busy."
  proposed: "Let an AP advertise its load."
  status: open
  submission: bss-load
