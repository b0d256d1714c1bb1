# In the repository's settings, under Pages, set the source to "GitHub Actions".
name: Publish to GitHub Pages

on:
  push:
    branches: [main, master]
  workflow_dispatch:

permissions:
  contents: read
  pages: write
  id-token: write

concurrency:
  group: pages

jobs:
  publish:
    runs-on: ubuntu-latest
    environment:
      name: github-pages
      url: ${{ steps.deployment.outputs.page_url }}
    steps:
      - uses: actions/checkout@v5
        with:
          # Releases come from the tags, and the dates of pages from the history.
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - id: pages
        uses: actions/configure-pages@v5
      - run: npm install
      - run: npm run verify --if-present
      - run: npm run build -- --site "$ORIGIN" --base "$BASE_PATH/"
        env:
          ORIGIN: ${{ steps.pages.outputs.origin }}
          # `/name` for a project's site, and empty for a user's site or a domain of your own.
          BASE_PATH: ${{ steps.pages.outputs.base_path }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: dist
          # Without this, the action leaves out `.well-known`.
          include-hidden-files: true
      - id: deployment
        uses: actions/deploy-pages@v4
