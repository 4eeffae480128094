"""Tables of inputs: CSV and XLSX in, text, CSV and JSON out, a row at a time."""
