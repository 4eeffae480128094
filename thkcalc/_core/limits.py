"""The stated limits on input. Each is far above real use, and going past one is refused at once."""

DESIGN_BYTES = 500_000
SHEET_BYTES = 20_000_000
TABLE_BYTES = 100_000_000
CATALOG_BYTES = 20_000_000
CATALOG_ROWS = 100_000  # of all of a user's catalogs together
NESTING = 20
MASSES = 200
FORCES = 200
STEPS = 2000  # of a cycle, with their repeats; or rows of a duty table
TEXT_LENGTH = 500  # a title or a name
QUANTITY_LENGTH = 200
LINK_LENGTH = 100_000

ROWS = 2_000_000
COLUMNS = 1000
ROW_LENGTH = 100_000  # characters
HEADER_ROWS = 100  # rows searched for a table's header

# An XLSX file is a zip archive. These bound what it unpacks to.
XLSX_BYTES = 500_000_000
XLSX_TEXT_BYTES = 50_000_000  # any part but a sheet; those are held in memory
XLSX_RATIO = 100  # real sheets unpack to 5 to 30 times their size
XLSX_RATIO_FROM = 2_000_000  # a smaller part may have any ratio
