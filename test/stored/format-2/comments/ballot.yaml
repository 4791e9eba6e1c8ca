- cid: 1
  comment: Two tries are too few.
  status: accepted
  motion: 1
  digest: "v2:SzwlQyhB:msISW89BgFOI"
  editedIn: "D2.0"
  proposed: Try three times.
- cid: 2
  comment: Dim lamps need finer steps.
  status: revised
  resolution: Make the changes in {submission}.
  motion: 2
  digest: "v2:ps2ikpU5:sM0-56kTyw0N:3"
  editedIn: "D3.0"
- cid: 3
  comment: Say how fine.
  status: accepted
  motion: 2
  digest: "v2:DnJ8R-uR:gAIoUclZn-35:2"
  editedIn: "D3.0"
  proposed: Name the step.
- cid: 4
  comment: Leave the figure out.
  status: rejected
  resolution: It shows the order at a glance.
  motion: 2
  digest: "v2:SmaJezYQ"
- cid: 5
  comment: The order is hard to follow.
  status: accepted
  motion: 3
  digest: "v2:xK66Uuxa:TA4Hz6W-KQ7G:6,7"
  editedIn: "D3.0"
  proposed: Reorder the clause.
- cid: 6
  comment: Scenes fade too slowly.
  status: accepted
  motion: 3
  digest: "v2:N0FhLCLJ:nzGU6haS29yU"
  editedIn: "D3.0"
  proposed: Fade faster.
- cid: 7
  comment: Scenes need a unit.
  status: accepted
  motion: 3
  digest: "v2:yrw8Fbz3:_RzErIWxb4xQ:5"
  editedIn: "D3.0"
  proposed: Add one.
