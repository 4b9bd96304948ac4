"""CSV files and workbooks: finding their tables, and reading headings and cells."""
