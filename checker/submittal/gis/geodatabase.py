"""Esri's file geodatabase, through GDAL, which is given a private copy of its tables alone."""

from __future__ import annotations

from xml.etree.ElementTree import Element

from checker.core.errors import BadValue, quoted
from checker.core.files import InputFile
from checker.submittal.gis.domains import Domain, code, decode, domain_of
from checker.submittal.gis.gdal import private_copy, read_layer
from checker.submittal.gis.layer import Dataset, Layer, count_in
from checker.submittal.gis.xml_tree import parse_xml

_CATALOGUE, _ITEMS = "a00000001.gdbtable", "a00000004.gdbtable"
_HINT = "Copy the whole .gdb folder again, or export its layers to a GeoPackage."


def read_geodatabase(file: InputFile, tables: dict[str, bytes]) -> Dataset:
    import pyogrio

    _vet(file, tables)
    copies = {f"layers.gdb/{name}": data for name, data in tables.items()}
    with private_copy(file, "geodatabase", "layers.gdb", copies) as path:
        texts = read_layer(path / _ITEMS, "", columns=["Definition"]).columns["Definition"]
        items = [parse_xml(file, text) for text in texts if text]
        layers = {}
        for name, _ in pyogrio.list_layers(path):
            info = pyogrio.read_info(path, layer=name, force_feature_count=True)
            count_in(file, info["features"], info["features"] * (len(info["fields"]) + 1))
            layers[name.lower()] = layer = read_layer(path, name, layer=name)
            if len(layer.numbers) != info["features"]:
                raise BadValue(f"The layer {quoted(name)} cannot be read to its end.", _HINT)
    domains = {
        item.findtext("DomainName"): domain_of(
            (value.findtext("Code"), value.findtext("Name")) for value in item.iter("CodedValue")
        )
        for item in items
        if item.tag.startswith("GPCodedValueDomain")
    }
    for item in items:
        name = item.findtext("Name") or ""
        if item.tag in ("DEFeatureClassInfo", "DETableInfo") and name.lower() in layers:
            _decode_layer(file, layers[name.lower()], item, domains)
        elif item.tag == "DEFeatureClassInfo":
            raise file.error(f"The layer {quoted(name)} is listed, but cannot be read.", _HINT)
    return Dataset(list(layers.values()), [])


def _vet(file: InputFile, tables: dict[str, bytes]) -> None:
    """GDAL passes over a row that is cut off, and would read one row any number of times."""
    if any(name.endswith((".cdf", ".sdc")) for name in tables):
        raise file.error("The geodatabase is compressed.", "Uncompress it in ArcGIS.")
    for name in sorted({_CATALOGUE, _ITEMS, *(name[:-1] + "e" for name in tables)}):
        table, index = tables.get(name), tables.get(name[:-1] + "x")
        if table is None or index is None:
            raise file.error(f"The geodatabase lacks part of the table {quoted(name)}.", _HINT)
        blocks, width = (int.from_bytes(index[at : at + 4], "little") for at in (4, 12))
        end, total = 16 + blocks * 1024 * width, 0
        is_whole = table[:4] in (b"\3\0\0\0", b"\4\0\0\0") and 4 <= width <= 6 and end <= len(index)
        for at in range(16, end, width) if is_whole else ():
            if start := int.from_bytes(index[at : at + width], "little"):
                size = 4 + int.from_bytes(table[start : start + 4], "little")
                total += size
                if max(start + size, total) > len(table):
                    is_whole = False
                    break
        if not is_whole:
            raise file.error(f"The geodatabase's table {quoted(name)} is damaged.", _HINT)


def _decode_layer(
    file: InputFile, layer: Layer, item: Element, domains: dict[str | None, Domain]
) -> None:
    """A subtype may give a column a domain of its own, for the rows of that subtype."""

    def assigned(fields: list[Element], key: str) -> dict[str, Domain | None]:
        return {
            (field.findtext(key) or "").lower(): domains.get(name)
            for field in fields
            if (name := field.findtext("DomainName"))
        }

    usual = assigned(item.findall("GPFieldInfoExs/*"), "Name")
    selector, by_subtype = (item.findtext("SubtypeFieldName") or "").lower(), {}
    subtypes = item.findall("Subtypes/*")
    if subtypes:
        usual[selector] = domain_of(
            (each.findtext("SubtypeCode"), each.findtext("SubtypeName")) for each in subtypes
        )
    for each in subtypes:
        own = assigned(each.findall("FieldInfos/*"), "FieldName")
        by_subtype[code(each.findtext("SubtypeCode") or "")] = usual | own
    blank = [""] * len(layer.numbers)
    kinds = next((c for name, c in layer.columns.items() if name.lower() == selector), blank)
    rows = (
        [by_subtype.get(code(kind), usual) for kind in kinds] if subtypes else [usual] * len(blank)
    )
    for column in layer.columns:
        decode(file, layer, column, [row.get(column.lower()) for row in rows])
