name: Test and publish

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # The set-up script installs everything else on Debian.
    container:
      image: node:22-bookworm
      options: --shm-size=2g
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
      - uses: actions/cache@v5
        with:
          path: /root/.cache/josephus/tools
          key: tools-${{ hashFiles('Cargo.lock', 'scripts/setup/rust.sh') }}
      # The job runs as root with another user's HOME, in which Firefox refuses to start.
      - run: |
          export HOME=/root
          git config --global --add safe.directory "$PWD"
          bash .ci/run
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist

  publish:
    if: github.event_name == 'push' && github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
