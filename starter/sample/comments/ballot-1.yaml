# yaml-language-server: $schema=../ledger.schema.json
- cid: 1
  draft: D1.0
  clause: "1.2"
  commenter: Commenter 1
  comment: "Ten data rates are too few for the newer radios."
  proposed: "Allow twelve."
  status: accepted
  motion: 1

- cid: 2
  draft: D1.0
  clause: "1.1"
  commenter: Commenter 2
  comment: "A station cannot say that its battery is low."
  proposed: "Add a Low Battery subfield."
  status: open
