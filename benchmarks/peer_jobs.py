"""What runs in the peer's environment. Each job prints one line of JSON.

export                the town
review                import, load and solve the town, once
time CLOCK NETWORK... time a warm `pipeflow` on each: a JSON file, or "town"
"""

import json
import sys
import time
from pathlib import Path

_OPTIONS = {"friction_model": "colebrook", "max_iter_hyd": 100, "max_iter_colebrook": 100}


def _town():
    from pandapipes.networks import schutterwald_gas

    return schutterwald_gas()


def export():
    from pandapipes.component_models.component_toolbox import p_correction_height_air

    net = _town()
    supply, pipes, fluid = net.ext_grid.iloc[0], net.pipe, net.fluid
    atmosphere = p_correction_height_air(net.junction.height_m[supply.junction])
    return {
        "name": "Schutterwald",
        "crs": "EPSG:31467",
        "x": net.junction_geodata.x.tolist(),
        "y": net.junction_geodata.y.tolist(),
        "height_m": net.junction.height_m.tolist(),
        "from": pipes.from_junction.tolist(),
        "to": pipes.to_junction.tolist(),
        "role": ["main" if kind == "pipe" else "service" for kind in pipes.type],
        "bore_mm": pipes.inner_diameter_mm.tolist(),
        "length_m": (pipes.length_km * 1000).tolist(),
        "roughness_mm": pipes.k_mm.tolist(),
        "load_node": net.sink.junction.tolist(),
        "load_kg_s": (net.sink.mdot_kg_per_s * net.sink.scaling).tolist(),
        "supply": int(supply.junction),
        "supply_bar": float(supply.p_bar),
        "atmosphere_bar": float(atmosphere),
        "kelvin": float(supply.t_k),
        "normal_density": float(fluid.get_density(273.15)),
        "viscosity_pa_s": float(fluid.get_viscosity(supply.t_k)),
        "compressibility": float(fluid.get_compressibility(supply.p_bar + atmosphere)),
    }


def review():
    # For one solution, numba's import and compilation cost far more than they save.
    sys.modules["numba"] = None
    import pandapipes

    net = _town()
    pandapipes.pipeflow(net, use_numba=False, **_OPTIONS)
    return net.res_junction.p_bar.min()


def _build(network):
    import pandapipes

    fluid = pandapipes.create_constant_fluid(
        "gas",
        "gas",
        density=network["normal_density"],
        viscosity=network["viscosity_pa_s"],
        compressibility=network["compressibility"],
        der_compressibility=0,
        heat_capacity=2150,
        molar_mass=network["normal_density"] * 22.414,
    )
    net = pandapipes.create_empty_network(fluid=fluid)
    bar, kelvin, heights = network["supply_bar"], network["kelvin"], network["height_m"]
    pandapipes.create_junctions(net, len(heights), bar, kelvin, height_m=heights)
    pandapipes.create_pipes_from_parameters(
        net,
        network["from"],
        network["to"],
        length_km=[metres / 1000 for metres in network["length_m"]],
        inner_diameter_mm=network["bore_mm"],
        k_mm=network["roughness_mm"],
    )
    pandapipes.create_sinks(net, network["load_node"], network["load_kg_s"])
    pandapipes.create_ext_grid(net, network["supply"], bar, kelvin)
    return net


def time_pipeflow(clock_name, *paths):
    import pandapipes

    clock, found = getattr(time, clock_name), []
    for path in paths:
        net = _town() if path == "town" else _build(json.loads(Path(path).read_text()))
        times = {True: [], False: []}
        for _ in range(1 + max(2, 100_000 // len(net.pipe))):
            for use_numba, taken in times.items():
                begun = clock()
                pandapipes.pipeflow(net, use_numba=use_numba, **_OPTIONS)
                taken.append(clock() - begun)
        seconds, use_numba = min((min(t), key) for key, t in times.items())
        pressures = net.res_junction.p_bar.tolist()
        found.append({"seconds": seconds, "numba": use_numba, "bar": pressures})
    return found


if __name__ == "__main__":
    job = {"export": export, "review": review, "time": time_pipeflow}[sys.argv[1]]
    print(json.dumps(job(*sys.argv[2:])))
