"""Writes the sample workbook: python -m tests.support.contractor_workbook FILE.xlsx"""

import sys
from pathlib import Path

import openpyxl
from openpyxl.styles import Font

# The longest run is 15 + 30 + 25 + 20 = 90 ft. There Table 4 gives 3/4 in 110 cfh, and E has 150.
SHEETS = {
    "P-601": [
        ["CHILD DEVELOPMENT CENTER - FORT EXAMPLE"],
        ["GAS-FIRED EQUIPMENT SCHEDULE"],
        [],
        ["MARK", "EQUIPMENT", "LOCATION", "INPUT (MBH)", "OUTPUT (MBH)", "NOTES"],
        ["B-1", "HOT WATER BOILER", "MECH 101", 300, 285, "1"],
        ["WH-1", "WATER HEATER", "MECH 101", 120, 114, "1"],
        ["R-1", "RANGE", "KITCHEN 114", 150, None, "1"],
        ["RTU-1", "ROOFTOP UNIT", "ROOF", 80, 64, "1"],
        ["TOTAL", None, None, 650],
        [],
        ["NOTES:"],
        ["1. PROVIDE SHUTOFF VALVE AND UNION AT EACH APPLIANCE."],
    ],
    "Gas calcs": [
        ["NATURAL GAS PIPE SIZING"],
        ["Supply pressure:", '7" W.C.'],
        ["Pressure drop:", '0.5" W.C.'],
        ["Specific gravity:", 0.6],
        ["Heating value:", "1,000 BTU/CF"],
        ["Pipe material:", "SCH. 40 BLACK STEEL, THREADED"],
        ["Longest run:", "90 FT"],
        [],
        ["SECTION", "FROM", "TO", "LOAD (CFH)", "LENGTH (FT)", "SIZE PROVIDED"],
        ["A", "METER", "1", 650, 15, '2"'],
        ["B", "1", "B-1", 300, 10, '1-1/4"'],
        ["C", "1", "WH-1", 120, 12, '1"'],
        ["D", "1", "2", 230, 30, '1-1/4"'],
        ["E", "2", "R-1", 150, 14, '3/4"'],
        ["F", "2", "3", 80, 25, '3/4"'],
        ["G", "3", "RTU-1", 80, 20, '3/4"'],
    ],
}


def write(path, sheets=SHEETS):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for line, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                cell = sheet.cell(line, column, value)
                cell.font = Font(bold=line == 1 or row[0] in ("MARK", "SECTION"))
                sheet.column_dimensions[cell.column_letter].width = 20
    book.save(path)
    return path


if __name__ == "__main__":
    write(Path(sys.argv[1]))
