- cid: 1
  draft: D1.0
  commenter: Commenter 1
  comment: "Four users are too few."
  status: accepted
  editedIn: D2.0

- cid: 2
  draft: D1.0
  commenter: Commenter 1
  comment: "The rule belongs first."
  status: accepted
  editedIn: D2.0

- cid: 3
  draft: D1.0
  commenter: Commenter 1
  comment: "Say what each mode is for, and drop the unused one."
  status: accepted
  editedIn: D2.0

- cid: 4
  draft: D1.0
  commenter: Commenter 1
  comment: "The Rate subfield needs two more values, and the gain is squared."
  status: accepted
  editedIn: D2.0

- cid: 5
  draft: D1.0
  commenter: Commenter 1
  comment: "Add a subclause, and show the new block."
  status: accepted
  editedIn: D2.0
