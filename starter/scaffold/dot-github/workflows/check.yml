# Set the repository variable DRAFTWRIGHT to the git URL or tarball URL that your group installs the tool from.
name: check

on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - name: Install draftwright
        env:
          DRAFTWRIGHT: ${{ vars.DRAFTWRIGHT }}
        # From version 12, npm installs from a URL only where it is told to.
        run: npm install --allow-git=root --allow-remote=root --prefix "$RUNNER_TEMP/tool" "${DRAFTWRIGHT:?Set the repository variable DRAFTWRIGHT.}"
      - name: Check the draft
        run: |
          "$RUNNER_TEMP/tool/node_modules/.bin/draftwright" check --format github
