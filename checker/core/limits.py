"""Bounds on input, so that a damaged or hostile file is refused early and in bounded memory.

Each is well above what a network of 100,000 pipes needs. docs/limits.md lists them.
"""

FILE_BYTES = 128 * 2**20
"""One file, or all those of a submittal."""
REPORT_BYTES = 2**30
"""An earlier JSON report, which is far larger than its submittal."""
RECORDS = 1_000_000
"""In one submittal, over all its files."""
VALUES = 20_000_000
"""Scalars, lists and mappings in YAML or JSON, and cells in tables, over a submittal's files."""
BY_HAND = 200_000
"""Values or cells in a file that was laid out by hand. A larger one is tried as it is read."""
LINES = 3_000_000
"""In a CSV file, blank ones too. Some programs write a blank line after every row."""
COLUMNS = 1_000
TABLES = 200
"""Sheets in a workbook; tables with their own headings in one sheet or CSV file."""
ENTRIES = 2_000
"""Rows in a table of defaults, or of a header such as gas."""
CELL_CHARACTERS = 1_000_000
ALIAS_VALUES = 4_000_000
"""Values that a YAML file's aliases stand for, added up."""
NESTING = 32
WORKBOOK_BYTES = 512 * 2**20
"""A workbook once it is unzipped. The text of its cells is held to FILE_BYTES."""
INCLUDE_DEPTH = 8
INCLUDED_FILES = 1_000
EXPRESSION_CHARACTERS = 4_000
PROBLEMS = 500
"""Reading stops once this many errors are found."""
MAGNITUDE = 1e12
"""The largest number in any unit."""
