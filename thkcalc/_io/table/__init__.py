"""Tables of inputs: CSV and XLSX in, text, CSV and JSON out, a row at a time.

Each layer can be used without those after it, and none knows of formulas:

1. `read.open_grids` sees a file's bytes as rows of cells.
2. `header.find` finds the columns that a `headings.Names` describes, of quantities or of text.
3. `cells.decimals` and `cells.reader` give the value in a cell.
4. `read.open_table` requires a valid value of each input in each row, and `spectrum` makes steps of those.
"""
