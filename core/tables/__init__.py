"""Tables as teachers have them: reading CSV and workbooks, and writing both."""

from examsmith.core.tables.cells import parse_number
from examsmith.core.tables.delimited import csv_bytes
from examsmith.core.tables.reading import read_table, read_tables
from examsmith.core.tables.table import Row, Table
from examsmith.core.tables.xlsx_writer import xlsx_bytes

__all__ = ["Row", "Table", "csv_bytes", "parse_number", "read_table", "read_tables", "xlsx_bytes"]
