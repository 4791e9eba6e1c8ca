- cid: 1
  comment: Two tries are too few.
  status: accepted
  motion: 1
  digest: "v1:SzwlQyhB:msISW89BgFOI"
  editedIn: "D2.0"
  proposed: Try three times.
- cid: 2
  comment: Dim lamps need finer steps.
  status: revised
  resolution: Make the changes in {submission}.
  motion: 2
  digest: "v1:ps2ikpU5:pvS5csg4vZot:3"
  editedIn: "D3.0"
- cid: 3
  comment: Say how fine.
  status: accepted
  motion: 2
  digest: "v1:DnJ8R-uR:fpxxhO1IQpMV:2"
  editedIn: "D3.0"
  proposed: Name the step.
- cid: 4
  comment: Leave the figure out.
  status: rejected
  resolution: It shows the order at a glance.
  motion: 2
  digest: "v1:SmaJezYQ"
