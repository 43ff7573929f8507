"""The questions on vectors, complex numbers and data, worked out again as `physics` does."""

from math import atan2, degrees, hypot, log10, pi, sqrt

import numpy as np

from tests.bank.physics import root


def guyed_mast(h, a, b, c, F_x, F_y, F_z):
    """The three forces on A, solved together."""
    to_B, to_C = (np.array([-a, y, -h]) / hypot(a, y, h) for y in (b, -c))
    T_B, T_C, N = np.linalg.solve(np.column_stack([to_B, to_C, [0, 0, 1]]), [-F_x, -F_y, -F_z])
    return {"u_B": tuple(to_B), "M_O": (-h * F_y, h * F_x, 0), "T_B": T_B, "T_C": T_C, "N": N}


def power_factor(U, f, R, L):
    """In real numbers: the capacitor's current cancels the part of I that lags."""
    X = 2 * pi * f * L / 1000
    active, lagging = (U * side / (R**2 + X**2) for side in (R, X))
    current = hypot(active, lagging)
    return {
        "Z": complex(R, X),
        "I": complex(active, -lagging),
        "k": active / current,
        "P": R * current**2,
        "C": lagging / (2 * pi * f * U) * 1e6,
    }


def bode_first_order(G_0, omega_c, omega_1, E):
    K = root(lambda gain: 20 * log10(gain) - G_0, 1, 100)
    output = K * E * omega_c / complex(omega_c, omega_1)
    phase = degrees(atan2(output.imag, output.real))
    return {"K": K, "tau": 1000 / omega_c, "S": abs(output), "phi": phase}


def batch_statistics(d, T, t):
    s = sqrt(sum((a - b) ** 2 for a in d for b in d) / (2 * 12 * 11))
    return {"m": sum(d) / 12, "s": s, "U": t * sqrt(s**2 / 12), "C_p": T / s / 6}


def spring_calibration(k_true, L_true, e, L_x):
    loads = range(10, 70, 10)
    lengths = [
        int(10 * (L_true + F / k_true + error) + 0.500001) / 10
        for F, error in zip(loads, e, strict=True)
    ]
    a, L_0 = np.polyfit(loads, lengths, 1)
    return {"a": a, "L_0": L_0, "k": 1 / a, "F_x": (L_x - L_0) / a}


def pipe_flow(Q, D, L, z, pipe_epsilon, eta, nu, rho, g):
    """Colebrook by substitution, and the pump's power from its rise in pressure."""
    v = Q / 1000 / (pi * (D / 2000) ** 2)
    Re, f = v * D * 1000 / nu, 0.02
    for _ in range(50):
        f = (2 * log10(pipe_epsilon / D / 3.7 + 2.51 / Re / sqrt(f))) ** -2
    drop = f * L * 1000 / D * rho * v**2 / 2
    return {
        "v": v,
        "Re": Re,
        "f": f,
        "h": drop / rho / g,
        "P": (drop + rho * g * z) * Q / eta / 1e6,
    }


def epicyclic_train(Z_1, Z_3, held, omega_e, C_e, eta):
    """A planet's axis moves at half the speed of its driven side, since the other stands still."""
    driver = Z_1 if held == "ring" else Z_3
    planet = (Z_3 - Z_1) / 2
    speed = omega_e * driver / 2 / (Z_1 + planet)
    force = 2 * C_e / driver
    return {"Z_2": planet, "omega_s": speed, "C_s": eta * force * (Z_1 + planet)}
