name: Test and publish

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        script: [test, 'test:browsers', 'test:package', 'test:slow', 'test:spark']
    # This image has Firefox and geckodriver, and apt has WebKit's driver under the name that the script asks for.
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
          # The package is installed from a clone of this checkout.
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          cache: npm
      - if: matrix.script == 'test:spark'
        uses: actions/setup-python@v6
        with:
          python-version: '3.11'
      - if: matrix.script == 'test:spark'
        uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      # Each script installs what it needs, and builds the app first.
      - run: npm run ${{ matrix.script }}
      - if: failure()
        uses: actions/upload-artifact@v7
        with:
          name: failures-${{ strategy.job-index }}
          path: |
            test-results
            .cache/browsers
          include-hidden-files: true
          if-no-files-found: ignore
      - if: matrix.script == 'test' && github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
        uses: actions/upload-pages-artifact@v5
        with:
          path: dist/app

  publish:
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    timeout-minutes: 15
    concurrency: pages
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - id: deployment
        uses: actions/deploy-pages@v5
