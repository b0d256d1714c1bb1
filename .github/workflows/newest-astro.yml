# package.json allows only the versions of Astro that have been tested. This tells when the range can be widened, or
# what has to be mended first.
name: Newest Astro

on:
  schedule:
    - cron: '17 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with:
          node-version: 24
      - run: npm ci
      - run: npm install astro@latest @astrojs/markdown-remark@latest @astrojs/mdx@latest @astrojs/sitemap@latest
      - run: npm update vite
      - run: npm ls astro vite
      - run: npm run typecheck
      - run: npm test -- tests/cli tests/package tests/browser/dev.test.js
        env:
          CHROMIUM_PATH: /usr/bin/google-chrome
