"""Prints, as JSON, the table of a built-in fluid from its reference equation of state in CoolProp."""

import json
import sys

import CoolProp as cp
import numpy as np


def steps(*pieces):
    """An axis from start, (end, step), (end, step), ..."""
    start, axis = pieces[0], [pieces[0]]
    for end, step in pieces[1:]:
        axis += list(np.linspace(start, end, round((end - start) / step) + 1)[1:])
        start = end
    return axis


def megapascals(*pieces):
    return [1e6 * p for p in steps(*pieces)]


LOW = [1, 10, 100, 1e3, 1e4, 3e4]
GRIDS = {
    "water": ("Water", [1e3, 1e4, 3e4, 1e5, 2e5, 3.5e5, 6e5] + megapascals(1, (10, 1), (30, 4), (100, 10)),
              [273.15] + steps(275, (290, 1), (380, 2.5), (500, 5), (570, 2))),
    "nitrogen": ("Nitrogen", LOW + megapascals(0.1, (0.5, 0.2), (2, 0.5), (25, 1)),
                 steps(180, (240, 5), (400, 10), (1000, 25), (2000, 50))),
    "hydrogen": ("Hydrogen", LOW + megapascals(0.1, (0.5, 0.2), (2, 0.5), (10, 1), (70, 4)),
                 steps(100, (200, 5), (400, 10), (1000, 25), (1500, 50))),
    "co2": ("CO2", [1e4, 5e4] + megapascals(0.1, (0.5, 0.1), (7, 0.25), (7.4, 0.1), (8.6, 0.04), (10, 0.07), (12, 0.2),
                                            (16, 0.5), (30, 1)),
            steps(230, (290, 2), (302, 0.5), (304, 0.25), (312, 0.125), (320, 0.25), (335, 0.75), (365, 2), (450, 5),
                  (600, 15), (1100, 25))),
}


def table(name):
    fluid, pressures, temperatures = GRIDS[name]
    pressures, temperatures = ([float(f"{x:.9g}") for x in axis] for axis in (pressures, temperatures))
    state = cp.AbstractState("HEOS", fluid)
    columns, saturation = {}, []
    for p in pressures:
        boils = name in ("water", "co2") and state.trivial_keyed_output(cp.iP_triple) < p < state.p_critical()
        state.unspecify_phase()
        if boils:
            state.update(cp.PQ_INPUTS, p, 0)
        saturation.append(state.T() if boils else None)
        for T in temperatures:
            if name == "water":
                superheated_liquid(state, p, T)
            else:
                state.update(cp.PT_INPUTS, p, T)
            for key, value in properties(state).items():
                columns.setdefault(key, []).append(value)
    result = {"pressures": pressures, "temperatures": temperatures, "columns": columns}
    if any(saturation):
        result["saturation"] = saturation
    if name == "water":
        result["phase"] = "liquid"
    return result


def superheated_liquid(state, p, T):
    """Newton's method from a high density stays on the liquid's branch past the boiling point."""
    state.specify_phase(cp.iphase_liquid)
    density = 1100.0
    for _ in range(40):
        state.update(cp.DmassT_INPUTS, density, T)
        density -= (state.p() - p) / state.first_partial_deriv(cp.iP, cp.iDmass, cp.iT)


def properties(state):
    return {
        "density": state.rhomass(),
        "enthalpy": state.hmass(),
        "viscosity": state.viscosity(),
        "conductivity": state.conductivity(),
        "cp": state.cpmass(),
        "densityByPressure": state.first_partial_deriv(cp.iDmass, cp.iP, cp.iT),
        "densityByTemperature": state.first_partial_deriv(cp.iDmass, cp.iT, cp.iP),
        "enthalpyByPressure": state.first_partial_deriv(cp.iHmass, cp.iP, cp.iT),
    }


if __name__ == "__main__":
    json.dump({"version": cp.__version__, **table(sys.argv[1])}, sys.stdout)
