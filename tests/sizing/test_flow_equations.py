"""Single pipes against the `fluids` package, printed check values and hand calculations."""

import math

import numpy as np
import pytest
from pytest import approx

from checker.sizing.fluid import EQUATIONS, Fluid
from checker.sizing.losses import Losses, Pipes
from checker.submittal.schema import sections
from tests.support import peer_equations as peer
from tests.support.networks import Site, Solved, lacks

LPG = peer.Gas(gravity=1.52, rankine=490, centipoise=0.008, z=0.96)
INWC = peer.INWC_PA / peer.psi


def one_pipe(equation, psig, cfh, bore, length, **pipe):
    site = Site(f"{psig} psig", flow_equation=equation)
    return site.pipe("S", "A", bore, length, **pipe).serve("A", cfh)


def test_every_equation_of_the_schema_is_described():
    assert set(sections()["systems"].fields["flow_equation"].choices) == set(EQUATIONS)


@pytest.mark.parametrize("equation", EQUATIONS)
@pytest.mark.parametrize("gas", [peer.USUAL, LPG], ids=["natural", "lpg"])
@pytest.mark.parametrize(
    ("high", "low", "bore", "length", "material"),
    [
        (30, 25.3, 4.026, 5000, "steel"),
        (400, 60, 12, 50_000, "steel"),
        (60, 10, 0.622, 150, "polyethylene"),
        (1.01, 0.5, 6, 900, "cast_iron"),
        (1, 0.5, 6, 900, "cast_iron"),
        (7 * INWC, 6.5 * INWC, 2.067, 300, "steel"),
        (7 * INWC, 6.99 * INWC, 1.049, 300, "steel"),
    ],
)
def test_a_pipe_loses_what_the_peer_says(equation, gas, high, low, bore, length, material):
    variant = "spitzglass_low" if equation == "spitzglass" and high <= 1 else equation
    cfh = peer.flow(variant, high, low, bore, length, peer.ROUGHNESS[material], gas)
    site = one_pipe(equation, high, cfh, bore, length, material=material)
    site.set("gas", specific_gravity=gas.gravity, flowing_temperature=f"{gas.rankine} R")
    site.set("gas", viscosity=f"{gas.centipoise} cP", compressibility=gas.z)
    found = Solved(site).pressures["A"]
    carried = peer.flow(variant, high, found, bore, length, peer.ROUGHNESS[material], gas)
    # The manual's 0.4692, which laminar and Colebrook flow share, is 0.1% under the exact figure.
    assert carried == approx(cfh, rel=2.5e-3 if equation in ("auto", "colebrook") else 1e-4)


@pytest.mark.parametrize(("equation", "cfh"), [("igt", 34_254), ("fully_turbulent", 37_244)])
def test_the_check_values_of_the_manuals_equations(equation, cfh):
    """4.026 in of steel, 5,000 ft long, from 44.7 to 40 psia."""
    site = Site(flow_equation=equation).pipe("S", "A", 4.026, 5000)
    site.system("far", "40 psia", supply="A")
    assert Solved(site).flows["S-A"] == approx(cfh, abs=1)


def test_pole_by_hand():
    """2 in, 100 yards, gravity 0.6 and 0.3 inWC: 1,350 sqrt(32 x 0.3 / 60) = 540 cfh."""
    solved = Solved(one_pipe("pole", 7 * INWC, 540, 2, 300))
    assert solved.pressures["A"] == approx(6.7 * INWC)


def test_fittings_lengthen_a_pipe_and_a_stated_roughness_counts():
    cfh = peer.flow("fully_turbulent", 30, 20, 2, 1200, roughness=0.02)
    site = one_pipe("fully_turbulent", 30, cfh, 2, 1000, fittings_length="200 ft")
    assert Solved(site.set("pipes", "S-A", roughness="0.02 in")).pressures["A"] == approx(20)


def test_each_system_of_a_tier_keeps_its_own_equation():
    site = Site(flow_equation="weymouth").system("old", "30 psig", flow_equation="mueller")
    site.pipe("S", "A").pipe("A", "B", system="old").serve("B", 9000)
    middle = peer.outlet("weymouth", 30, 9000, 2, 1000)
    end = peer.outlet("mueller", middle, 9000, 2, 1000)
    assert Solved(site).pressures == approx({"S": 30, "A": middle, "B": end}, abs=1e-3)


@pytest.mark.parametrize(
    ("cfh", "material", "regime"),
    [
        (0, "steel", "no_flow"),
        (40, "steel", "laminar"),  # Re 550
        (2000, "steel", "partially_turbulent"),  # Re 28,000
        (40_000, "polyethylene", "partially_turbulent"),  # Re 550,000
        (40_000, "cast_iron", "fully_turbulent"),
    ],
)
@pytest.mark.parametrize("equation", ["auto", "colebrook"])
def test_the_regime(equation, cfh, material, regime):
    solved = Solved(one_pipe(equation, 60, cfh, 2, 100, material=material))
    assert solved.each("pipes", "regime") == {"S-A": regime}


def test_velocity_is_taken_at_the_low_end():
    cfh = peer.flow("igt", 30, 10, 2, 1000)
    by_hand = cfh / 3600 * 14.73 / 24.7 / (math.pi / 144)
    (pipe,) = one_pipe("igt", 30, cfh, 2, 1000).report("delivery-pressure")["network"]["pipes"]
    assert pipe["velocity_fps"] == approx(by_hand, rel=1e-4)


@pytest.mark.parametrize("equation", EQUATIONS)
def test_losses_are_odd_and_rising_with_the_slope_that_is_given(equation):
    flow = np.geomspace(1e-5, 1e7, 200)
    pipes = Pipes(*(np.full(200, figure) for figure in (2.0, 500.0, 0.0007)))
    losses = Losses(equation, pipes, Fluid(0.6, 520, 14.7), 30)
    loss, slope = losses.at(flow)
    assert (np.diff(loss) > 0).all()
    assert (losses.at(-flow)[0] == -loss).all()
    assert (losses.at(flow * (1 + 1e-7))[0] - loss) / (flow * 1e-7) == approx(slope, rel=1e-4)
    assert (losses.at(flow * 0)[1] > 0).all()


def hill(cfh, rise_ft, gravity=0.6, equation="igt", corrected="yes"):
    site = one_pipe(equation, 7 * INWC, cfh, 4, 1000).set("gas", specific_gravity=gravity)
    site.set("systems", "main", elevation_correction=corrected)
    site.set("nodes", "S", elevation="500 ft")
    return site.set("nodes", "A", elevation=f"{500 + rise_ft} ft")


@pytest.mark.parametrize("equation", ["igt", "pole"])
@pytest.mark.parametrize(("rise_ft", "gravity"), [(100, 0.6), (-100, 0.6), (100, 1.52)])
def test_still_gas_gains_the_weight_of_the_air_less_its_own(equation, rise_ft, gravity):
    """Air at 14.7 psia and 520 R weighs 0.0763 lb/ft3, and the gas is at 14.953 psia."""
    gain = 0.0763 * (1 - gravity * 14.953 / 14.7) * rise_ft / 144
    pressure = Solved(hill(0, rise_ft, gravity, equation)).pressures["A"]
    assert pressure - 7 * INWC == approx(gain, rel=0.006)


def test_friction_and_height_add():
    level = peer.outlet("igt", 7 * INWC, 3000, 4, 1000)
    gain = 0.0763 * (1 - 0.6 * 14.93 / 14.7) * 100 / 144
    assert Solved(hill(3000, 100)).pressures["A"] == approx(level + gain, abs=0.005 * INWC)
    assert Solved(hill(3000, 100, corrected="no")).pressures["A"] == approx(level, abs=1e-5)


def test_the_correction_needs_every_elevation():
    site = hill(3000, 100).set("nodes", "A", elevation="?")
    assert lacks(Solved(site).pressures) == {"A": {"elevation"}}


def test_a_hilly_low_pressure_network_agrees_with_pandapipes():
    """The figures are `res_junction.p_bar` from pandapipes 0.16.0.

    They were made with `create_constant_fluid` (0.7754 kg/m3, 1.05e-5 Pa s, Z = 1), junctions at
    288.89 K with these `height_m`, pipes with `k_mm=0.1`, sinks of 5.780e-6 kg/s for each cfh,
    an external grid at 0.025 bar, and `pipeflow(net, friction_model="colebrook")`.
    """
    heights_m = {"S": 0, "A": 25, "B": 60, "C": -20, "D": 10, "E": -45}
    peer_mbar = {"S": 25.0, "A": 23.082, "B": 18.508, "C": 22.735, "D": 18.791, "E": 16.454}
    site = Site("25 mbar", flow_equation="colebrook", elevation_correction="yes")
    site.set("gas", atmospheric_pressure="101.325 kPa")
    for start, end, bore, length in [
        *(("S", "A", 4, 900), ("A", "B", 3, 1200), ("S", "C", 4, 700), ("C", "D", 3, 1500)),
        *(("D", "B", 2, 1000), ("C", "E", 2, 600)),
    ]:
        site.pipe(start, end, bore, length, roughness="0.1 mm")
    for node, cfh in {"A": 1500, "B": 2500, "D": 1200, "E": 900}.items():
        site.serve(node, cfh)
    for node, metres in heights_m.items():
        site.set("nodes", node, elevation=f"{metres} m")
    mbar = {node: psig * peer.psi / 100 for node, psig in Solved(site).pressures.items()}
    assert mbar == approx(peer_mbar, abs=0.05)  # height alone moves B by 2.8 mbar


@pytest.mark.parametrize("equation", EQUATIONS)
def test_a_load_at_another_base_is_the_same_gas(equation):
    """By the gas law, 1,000 ft3 at 0 C and 14.2 psia are 1,018.9 ft3 at 60 F and 14.73 psia."""
    usual = one_pipe(equation, 0.9, 1000 * (519.67 / 491.67) * (14.2 / 14.73), 2, 500)
    other = one_pipe(equation, 0.9, 1000, 2, 500)
    other.set("gas", base_temperature="0 C", base_pressure="14.2 psia")
    assert Solved(other).pressures["A"] == approx(Solved(usual).pressures["A"], rel=1e-9)


@pytest.mark.parametrize("equation", ["pole", "spitzglass"])
def test_the_low_pressure_equations_lose_more_in_thin_air(equation):
    """At one mass flow, loss goes inversely as the density, and so as the absolute pressure."""
    sea, hills = (one_pipe(equation, 0.4, 500, 2, 300) for _ in "12")
    hills.set("gas", atmospheric_pressure="11.3 psia")
    drops = [0.4 - Solved(site).pressures["A"] for site in (sea, hills)]
    assert drops[1] / drops[0] == approx(15.1 / 11.7)


def test_a_route_with_heights_is_measured_in_space():
    site = one_pipe("igt", 30, 500, 2, 1, geometry="[[0, 0, 0], [30, 0, 40], [60, 0, 0]]")
    site.data["crs"] = "ft"
    assert Solved(site.set("pipes", "S-A", length="?")).each("pipes", "length") == {"S-A": 100}
