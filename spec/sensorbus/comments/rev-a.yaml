# Invented comments.

- cid: 1
  draft: Rev A
  commenter: Commenter 1
  clause: "2.1"
  comment: "A hub cannot tell a node with a flat battery from one that was removed."
  proposed: "Use the first unused bit to warn of a low battery."
  status: accepted
  editedIn: Rev B

- cid: 2
  draft: Rev A
  commenter: Commenter 2
  clause: "2.3"
  comment: "Two bytes of check are a large share of so short a frame."
  proposed: "Use a CRC of 8 bits."
  status: rejected
  resolution: "An 8-bit check lets one garbled frame in 256 through, which is too many on a long cable."

- cid: 3
  draft: Rev A
  commenter: Commenter 1
  clause: "2.2"
  comment: "Light sensors have no quantity."
  proposed: "Add illuminance, in steps of 10 lx."
  status: open
  submission: illuminance
