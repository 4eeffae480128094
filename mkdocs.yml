# The hooks stage docs/<lang>/ and notebooks/ as plain Markdown, and build each edition from these settings.
# The site's address is the environment variable THKCALC_SITE_URL. Wording is in handbook/locale/<lang>/site.toml.
site_name: thkcalc
docs_dir: docs/en
hooks: [handbook/hooks.py]
watch: [docs, notebooks, catalog, thkcalc, handbook]

# A section's title is the message site.nav_<key>.
nav:
  - index.md
  - learn: [learn/guides.md, learn/screws.md, learn/block-loads.md, learn/first-axis.md]
  - choose:
      - choose/system.md
      - choose/series.md
      - choose/procedure.md
      - choose/ratings.md
      - choose/preload.md
      - choose/friction.md
      - choose/accuracy.md
      - choose/motor.md
      - choose/mistakes.md
      - environment:
          - environment/lubrication.md
          - environment/dust-protection.md
          - environment/surface-treatment.md
  - parts:
      - models/index.md
      - bnk: [bnk/index.md, bnk/data.md, bnk/data-2006.md, bnk/handling.md]
      - hdr: [hdr/index.md, hdr/data.md, hdr/handling.md]
      - guides: [hsr/index.md, shs/index.md, ssr/index.md, sr/index.md, srs/index.md]
      - slides: [slides/index.md, slides/data.md, slides/handling.md]
  - mounting: [mounting/guides.md, mounting/screws.md, mounting/faults.md]
  - calculator.md
  - examples: [examples/index.md, examples/*]
  - formulas:
      - formulas/index.md
      - formulas/*
      - derivations: [derivations/index.md, derivations/*]
  - use:
      - use/command-line.md
      - use/python.md
      - use/design-file.md
      - use/checks.md
      - use/select.md
      - use/catalogs.md
      - use/sheets.md
      - use/input.md
      - use/tables.md
      - use/citing.md
      - use/hosting.md
  - reference:
      - reference/glossary.md
      - reference/discrepancies.md
      - reference/validation.md
      - reference/coverage.md
      - reference/speed.md
      - reference/api.md

# The page of a model is reached from its series, from models/index.md and by search.
not_in_nav: models/*

validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: material
  custom_dir: docs/theme
  font: false
  favicon: favicon.svg
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
      primary: custom
      accent: custom
      toggle: {icon: material/weather-night, name: Dark}
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
      primary: custom
      accent: custom
      toggle: {icon: material/white-balance-sunny, name: Light}
  features:
    - content.code.copy
    - navigation.footer
    - navigation.sections
    - navigation.tabs
    - toc.follow

extra:
  generator: false
  alternate: true # shows the switcher of docs/theme/partials/alternate.html

plugins:
  search:
    lang: en
    pipeline: [stopWordFilter]
    separator: '[\s\u200b\u3000\-,:;!?=+/()\[\]"“”、。，．：；？！（）「」《》～]+|\.(?!\d)|&[lg]t;'
  mkdocstrings:
    enable_inventory: false
    handlers:
      python:
        options:
          heading_level: 2
          members_order: source
          docstring_section_style: list
          show_root_heading: true
          show_source: false
          show_bases: false
          filters: ["!^_"]

markdown_extensions:
  - admonition
  - attr_list
  - def_list
  - footnotes
  - md_in_html
  - tables
  - toc: {permalink: true, toc_depth: 3}
  - pymdownx.arithmatex: {generic: true}
  - pymdownx.details
  - pymdownx.highlight
  - pymdownx.superfences
  - handbook.extension
