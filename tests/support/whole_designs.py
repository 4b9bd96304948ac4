"""The basic site and building, completed so that every shipped rule has its data."""

from tests.support.design import Design

PLASTIC = {"designation": "PE2708", "hydrostatic_design_basis": "1250 psi", "tracer_wire": "yes"}
STEEL = {"material": "steel", "schedule": "40"} | dict.fromkeys([*PLASTIC, "dr", "standard"], "?")


def site():
    design = Design("site").set("pipes", "F1", coated="yes", test_pressure="200 psig")
    for pipe in design.data["pipes"][1:]:
        pipe.update(PLASTIC, test_pressure="100 psig")
    return design.set("buildings", "B1", meter_capacity="1000 cfh", excess_flow_valve="yes")


def low_pressure_site():
    """The post is at 10 inWC, and its building has no regulator."""
    design = site().set("systems", "post", pressure_class="low", operating_pressure="10 inWC")
    design.set("systems", "post", maop="14 inWC", min_pressure="6 inWC")
    design.set("stations", "CS", set_pressure="10 inWC").set(
        "devices", "D1", set_pressure="13 inWC"
    )
    design.set("buildings", "B1", service_regulator="no", overpressure_protection="no")
    for node in design.data["nodes"]:
        node["elevation"] = "100 ft"
    return design


def building():
    """B1 is 100 ft square, with its meter 1 ft outside the west wall."""
    design = Design("building", crs="ft").set("nodes", "meter", x="-1", y="10")
    return design.set("buildings", "B1", geometry="[[0, 0], [100, 0], [100, 100], [0, 100]]")


def with_house_piping(design, supply="meter"):
    """The basic building's piping, inside the site's B1."""
    house = Design("building").data
    for schedule in ("systems", "pipes", "rooms", "appliances"):
        design.data.setdefault(schedule, []).extend(house[schedule])
    design.set("buildings", "B1", occupied="yes", remote="no").set(
        "systems", "house", supply=supply
    )
    return design.set("pipes", "P1", system="house", **{"from": supply})


def objections(design, outcome="fail"):
    """The error-level findings of one outcome, by id."""
    found = design.review().findings
    return {f.id: f for f in found if f.outcome == outcome and f.severity == "error"}
