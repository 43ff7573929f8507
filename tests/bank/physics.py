"""Each single question worked out again, by summing or balancing where the bank has a closed form.

A function has its question's name. It takes the numbers that the paper prints, converts their units
by hand, and returns each answer in the unit of its blank.
"""

from cmath import phase
from itertools import count
from math import atan, cos, degrees, pi, radians, sin, sqrt

RPM = 2 * pi / 60
G = 9.81


def integral(function, low, high, steps=200):
    """Simpson's rule."""
    step = (high - low) / steps
    inside = sum((4 if i % 2 else 2) * function(low + i * step) for i in range(1, steps))
    return (function(low) + inside + function(high)) * step / 3


def root(rising, low, high):
    for _ in range(60):
        middle = (low + high) / 2
        low, high = (low, middle) if rising(middle) > 0 else (middle, high)
    return low


def ring_area(outer, inner):
    return integral(lambda radius: 2 * pi * radius, inner, outer)


def arm(outer, inner, pressure=lambda radius: 1):
    """Where friction acts on a ring, in metres, from radii in millimetres."""
    moment = integral(lambda radius: pressure(radius) * radius**2, inner, outer)
    return moment / integral(lambda radius: pressure(radius) * radius, inner, outer) / 1000


def grip(friction, angle, steps=100_000):
    """The ratio of a band's tensions, as each short arc adds its friction to the last."""
    half = friction * angle / steps / 2
    return ((1 + half) / (1 - half)) ** steps


def circle(diameter):
    return pi * (diameter / 2) ** 2


def single_disc(R, r, N, f):
    worn = arm(R, r, lambda radius: 1 / radius)
    return {"p": N / ring_area(R, r), "C_1": 2 * f * N * arm(R, r), "C_2": 2 * f * N * worn}


def measured_lining(R_true, r_true, n, N, f):
    return {"R_outer": R_true, "r_inner": r_true, "C": n * f * N * arm(R_true, r_true)}


def multi_disc_sizing(P, omega, k, R, r, f, p_max):
    torque, most = k * 1000 * P / (omega * RPM), p_max * ring_area(R, r)
    per_newton = 2 * f * arm(R, r)
    discs = next(z for z in count(1) if z * per_newton * most >= torque)
    return {"C": torque, "N_max": most, "z": discs, "N": torque / discs / per_newton}


def centrifugal_twin_disc(F_m, F_s, omega, n, f, R, r):
    force = 3 * F_m - 3 * F_s
    bites = root(lambda speed: F_m * (speed / omega) ** 2 - F_s, 0, omega)
    return {"N": force, "C": 4 * f * force * arm(R, r), "omega_0": bites}


def engagement(C, C_r, J, omega):
    speed, gain = omega * RPM, (C - C_r) / (J / 10_000)
    time = speed / gain
    return {
        "t": time,
        "E_k": integral(lambda t: (C - C_r) * gain * t, 0, time),
        "W": integral(lambda t: C * (speed - gain * t), 0, time),
    }


def sports_car(F, F_s, n, f, D, d, C_e):
    torque = 4 * f * (F - 4 * F_s) * arm(D / 2, d / 2)
    return {"N": F - 4 * F_s, "C": torque, "k": torque / C_e}


def motorcycle(faces, N, f, D, d, C_e):
    torque = faces * f * N * arm(D / 2, d / 2)
    return {"n": faces, "C": torque, "m": 100 * torque / C_e - 100}


def cone(N, f, R, r, alpha):
    slope, friction = radians(alpha), atan(f)
    # While the cone slides in, the whole reaction leans from the normal by the angle of friction.
    sliding = N / sin(slope + friction) * cos(friction)
    return {
        "C": f * N / sin(slope) * arm(R, r),
        "C_1": f * sliding * arm(R, r),
        "phi": degrees(friction),
    }


def centrifugal_shoes(m, r, R, F_s, omega, f):
    def pressing(rpm):
        return m / 1000 * (rpm * RPM * r / 1000) ** 2 / (r / 1000) - F_s

    force = pressing(omega)
    return {"omega_0": root(pressing, 0, omega), "N": force, "C": 3 * f * force * R / 1000}


def pneumatic_radial(D, b, p, p_0, f, C_1):
    def torque(bars):
        return f * (bars - p_0) / 10 * pi * D * b * D / 2000

    return {
        "S": pi * D * b / 100,
        "N": (p - p_0) / 10 * pi * D * b / 1000,
        "C": torque(p),
        "p_1": root(lambda bars: torque(bars) - C_1, 0, p),
    }


def powder(C_n, I_n, C_0, F, D, omega_1, omega_2):
    torque = F * D / 2000
    share = root(lambda x: (1 - x) * C_0 + x * C_n - torque, 0, 1)
    return {"C": torque, "I": share * I_n, "P": torque * omega_1 * RPM - torque * omega_2 * RPM}


def dog(P, omega, z, D, d, h):
    force = 1000 * P / (omega * RPM * (D / 2 + d / 2) / 2000) / z
    return {"C": 1000 * P / (omega * RPM), "F": force, "p": force / (h * (D / 2 - d / 2))}


def clutch_types():
    return {}


def torque_converter(C_p, omega_p, omega_t, K_0, i_c):
    along = omega_t / omega_p / i_c
    ratio = K_0 * (1 - along) + along
    taken, given = C_p * omega_p * RPM, ratio * C_p * omega_t * RPM
    return {
        "g": 100 * (omega_p - omega_t) / omega_p,
        "K": ratio,
        "eta": 100 * given / taken,
        "P": (taken - given) / 1000,
    }


def cable_and_levers(F_b, a, b, c, d, eta, s_b):
    cable = s_b / d * c
    pedal = cable / b * a
    return {"T": F_b * s_b / cable, "F": F_b * s_b / (eta / 100) / pedal, "s": pedal}


def hydraulic_release(F_2, d_1, d_2, k, s_2):
    pedal = k * circle(d_2) * s_2 / circle(d_1)
    return {"p": 10 * F_2 / circle(d_2), "F": F_2 * s_2 / pedal, "s": pedal}


def brake_caliper(F, k, d_1, d_2, R_m, f):
    force = k * F * (d_2 / d_1) ** 2
    return {"p": 10 * k * F / circle(d_1), "N": force, "C": 2 * f * force * R_m / 1000}


def clutch_coil(U, R, n, e, S, F_s):
    def flux(gap):
        return n * U / R / (2 * gap / (4e-7 * pi * S / 10_000))

    # The pull is the rate at which the field's energy grows as the gap closes.
    gap, step = e / 1000, 1e-9
    pull = n * U / R / 2 * (flux(gap - step) - flux(gap + step)) / (2 * step)
    return {"I": U / R, "B": flux(gap) / (S / 10_000), "F": pull - F_s}


def automated_clutch(F, s, p, k, omega, eta):
    seconds = s / p * k / (omega / 60)
    return {"v": s / seconds, "t": 1000 * seconds, "P": F * s / 1000 / seconds / (eta / 100)}


def torque_limiter(m, g, D, k, n, f, R, r, f_1):
    torque = m * G * pi * D / 1000 / (2 * pi * k)  # from the work in one turn of the drum
    force = torque / (2 * f * arm(R, r))
    return {"C": torque, "N": force, "m_1": 2 * f_1 * force * arm(R, r) * k / (D / 2000) / G}


def conical_brake_motor(m, g, D, k, N, f, R_m, alpha):
    brake, load = f * N / sin(radians(alpha)) * R_m / 1000, m * G * D / 2000 / k
    return {"C_f": brake, "C_r": load, "s": brake / load}


def disc_pads(N, f, R, r, alpha, omega):
    peak = N / integral(lambda radius: r / radius * radians(2 * alpha) * radius, r, R)
    torque = 2 * f * N * arm(R, r, lambda radius: 1 / radius)
    return {"C": torque, "p_max": peak, "P": torque * omega * RPM / 1000}


def band(T_tight, f, theta, R, b):
    def pressure(angle):
        return T_tight / grip(f, angle) / (R * b)

    torque = integral(lambda angle: f * pressure(angle) * b * R * R, 0, radians(theta)) / 1000
    return {"T_slack": T_tight / grip(f, radians(theta)), "C": torque, "p_max": pressure(0)}


def drum_shoes(f, b, R, a, h, E, theta_1, theta_2):
    def summed(lever):
        return integral(lambda t: sin(t) * b * R * lever(t), radians(theta_1), radians(theta_2))

    normal, friction = summed(lambda t: a * sin(t)), summed(lambda t: f * (R - a * cos(t)))
    leading, trailing = E * h / (normal - friction), E * h / (normal + friction)
    torque = (leading + trailing) * summed(lambda t: f * R) / 1000
    return {"A": normal / 1000, "B": friction / 1000, "p_1": leading, "p_2": trailing, "C": torque}


def brake_types(m, g, alpha, v, omega):
    watts = 1000 * m * G * (v * 1000 / 3600 * sin(radians(alpha)))
    return {"P": watts / 1000, "C": watts / (omega * RPM)}


def open_belt(r_1, r_2, e):
    """The wrap on the small pulley, and the belt's length, from the slope of its strands."""
    strand = sqrt(e**2 - (r_2 - r_1) ** 2)
    slope = phase(complex(strand, r_2 - r_1))
    return pi - 2 * slope, 2 * strand + pi * (r_1 + r_2) + 2 * slope * (r_2 - r_1)


def flat_belt(r_1, r_2, e, f, lambda_, P, omega_1):
    wrap, length = open_belt(r_1, r_2, e)
    speed, ratio = omega_1 * RPM * r_1 / 1000, grip(f, lambda_ * wrap)
    tight = root(lambda tension: (tension - tension / ratio) * speed - 1000 * P, 0, 1e5)
    return {
        "omega_2": speed / (r_2 / 1000) / RPM,
        "alpha_1": degrees(wrap),
        "L": length,
        "T_slack": tight / ratio,
        "T_tight": tight,
        "T_0": (tight + tight / ratio) / 2,
    }


def v_belt(r_1, r_2, e, beta, f, lambda_, P, omega_1):
    wrap = open_belt(r_1, r_2, e)[0]
    flank = 1 / (2 * sin(radians(beta / 2)))  # the force on each, for a radial force of 1
    speed, ratio = omega_1 * RPM * r_1 / 1000, grip(2 * f * flank, lambda_ * wrap)
    tight = root(lambda tension: (tension - tension / ratio) * speed - 1000 * P, 0, 1e5)
    return {
        "v": speed,
        "alpha_1": degrees(wrap),
        "k": ratio,
        "T_slack": tight / ratio,
        "T_tight": tight,
    }


def toothed_belt(z_1, z_2, p, omega_1, P):
    teeth_a_second = z_1 * omega_1 / 60
    speed = teeth_a_second * p / 1000
    return {"omega_2": 60 * teeth_a_second / z_2, "v": speed, "F": 1000 * P / speed}


def roughness(s, **heights):
    z = [*heights.values(), -sum(heights.values())]
    return {"Ra": 2 * sum(h for h in z if h > 0) / 8, "Rp": max(z), "Rt": max(z) - min(z)}


def axial_clearance(A_2, A_3, J_0, t_1, t_2, t_3):
    gaps = [J_0 + x - y - z for x in (t_1, -t_1) for y in (t_2, -t_2) for z in (t_3, -t_3)]
    return {"J_max": max(gaps), "J_min": min(gaps), "IT": 2 * (t_1 + t_2 + t_3)}


def simply_supported(a, b, F, q, section_W):
    span = a + b
    right = (F * a + integral(lambda x: q * x, 0, span)) / span

    def moment(x):
        return right * (span - x) - F * max(a - x, 0) - q * (span - x) ** 2 / 2

    most = max(moment(step / 100) for step in range(round(100 * span)))
    left = F + q * span - right
    return {"R_A": left, "R_B": right, "M_max": most, "sigma": 1000 * most / section_W}


def joint_symbols(p, n, s):
    return {"k": s / p / n}


def loaded_divider(E, R_1, R_2, R):
    def output(*below):
        return root(lambda u: sum(u / resistance for resistance in below) - (E - u) / R_1, 0, E)

    loaded = output(R_2, R)
    return {
        "U_0": output(R_2),
        "R_p": loaded / ((E - loaded) / R_1),
        "U": loaded,
        "P": loaded * loaded / R,
    }


def insulated_wall(e_1, e_2, wall_k, layer_k, r_i, r_e, T_i, T_e, S):
    inner, outer = 0.13 + e_1 / 100 / wall_k, e_2 / 100 / layer_k + 0.04
    joint = root(lambda t: (t - T_e) / outer - (T_i - t) / inner, T_e, T_i)
    return {"r": inner + outer, "Phi": S * (joint - T_e) / outer, "T_1": joint}


def diaphragm(N, r_1, r_2, r_3, e):
    force = root(lambda push: push * (r_2 - r_3) - N * (r_1 - r_2), 0, N)
    return {"k": N / force, "F_b": force, "s": N * e / force}


def wet_clutch(d, omega, v_max):
    return {"v": pi * d / 1000 * omega / 60}
