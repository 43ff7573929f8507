"""Every kind with all its labels, at small, usual and large values."""

from typing import Any

RADII = {"outer_label": "R = 107.5 mm", "inner_label": "r = 74 mm"}
FORCE = {"force_label": "F_a = 5350 N"}
CONE = {**RADII, **FORCE, "half_angle_label": "α = 15°"}
BAND = {
    "wrap_label": "θ = 270°",
    "radius_label": "R = 150 mm",
    "tight_label": "T = 2000 N",
    "slack_label": "t",
}
DRUM = {
    "radius_label": "R = 125 mm",
    "pivot_label": "a = 100 mm",
    "arm_label": "h = 190 mm",
    "start_label": "θ_1 = 20°",
    "end_label": "θ_2 = 130°",
    "force_label": "E = 1200 N",
}
BELT = {
    "driver_label": "r_1 = 50 mm",
    "driven_label": "r_2 = 125 mm",
    "distance_label": "e = 500 mm",
    "wrap_label": "α_1",
    "tight_label": "T",
    "slack_label": "t",
    "groove_label": "β = 40°",
}


def sized(names: str, amounts: str) -> dict[str, str]:
    """`sized("outer wrap", "80 30°")` gives 80 mm and 30 degrees."""
    return {
        name: f"{amount[:-1]} deg" if amount.endswith("°") else f"{amount} mm"
        for name, amount in zip(names.split(), amounts.split(), strict=True)
    }


def points(*places: float, **supports: str) -> list[dict[str, str]]:
    return [
        {"name": name, "at": f"{place} mm"}
        | ({"support": supports[name]} if name in supports else {})
        for name, place in zip("ABCDEF", places, strict=False)
    ]


def links(*lengths: tuple[int, float]) -> list[dict[str, str]]:
    return [{"length": f"{mm} mm", "label": f"A_{part}", "part": str(part)} for part, mm in lengths]


SHAFT_MOMENT = {
    "pieces": [
        {"formula": name, "end": f"{end} mm"}
        for name, end in (("AB", 40), ("BC", 50), ("CD", 110), ("DE", 130))
    ],
    "points": points(0, 40, 50, 110, 130),
    "unit": "N.mm",
}
CHAIN = {
    "outer": links((1, 60)),
    "inner": links((2, 20), (3, 2), (4, 37)),
    "clearance_label": "J_A",
}
JOINTS = [
    *("fixed", "revolute", "prismatic", "helical", "cylindrical", "spherical", "spherical_pin"),
    *("planar", "sphere_cylinder", "line_contact", "point_contact"),
]
LOG_LOG = {
    "pieces": [{"formula": "square", "end": "100"}],
    "x": {"min": "0.1", "log": "true"},
    "y": {"log": "true"},
    "grid": "true",
}
LAG = {"transfer": "lag", "start": "1", "end": "10000"}
SAGS = {
    "x": {"values": "loads", "label": "F", "unit": "N"},
    "y": {"values": "sags", "label": "f", "unit": "mm"},
}
PINS = {"values": "pins", "label": "d", "unit": "mm"}
CONE_KEYS = "outer inner half_angle"
DRUM_KEYS = "radius pivot arm start end"
BELT_KEYS = "driver driven distance"

SAMPLES: list[tuple[str, dict[str, Any]]] = [
    ("ring", sized("outer inner", "210 140") | RADII),
    ("ring", sized("outer inner", "500 20") | RADII | {"dimensions": "diameters"}),
    ("ring", sized("outer inner", "60 45") | RADII | {"scale": "1:2"}),
    ("disc_stack", sized("outer inner", "80 60") | RADII | FORCE | {"faces": "3", "scale": "1:2"}),
    ("disc_stack", sized("outer inner", "80 10") | RADII | FORCE | {"faces": "1"}),
    ("disc_stack", sized("outer inner", "140 80") | {"faces": "4", "outer_label": "R"}),
    (
        "disc_stack",
        sized("outer inner", "71 57") | RADII | FORCE | {"faces": "24", "dimensions": "diameters"},
    ),
    ("cone", sized(CONE_KEYS, "100 80 15°") | CONE),
    ("cone", sized(CONE_KEYS, "100 50 5°") | CONE | {"dimensions": "diameters"}),
    ("cone", sized(CONE_KEYS, "60 40 45°") | CONE | {"scale": "1:2"}),
    ("disc_brake", sized(CONE_KEYS, "130 90 30°") | CONE),
    ("disc_brake", sized(CONE_KEYS, "130 125 5°") | CONE),
    ("disc_brake", sized(CONE_KEYS, "130 30 90°") | CONE),
    *(("band_brake", {"wrap": f"{wrap} deg"} | BAND) for wrap in (30, 180, 240, 270, 340)),
    ("drum_brake", sized(DRUM_KEYS, "125 100 190 20° 130°") | DRUM),
    ("drum_brake", sized(DRUM_KEYS, "125 60 100 0° 90°") | DRUM),
    ("drum_brake", sized(DRUM_KEYS, "125 120 240 45° 150°") | DRUM),
    ("belt", sized(BELT_KEYS, "50 125 500") | BELT | {"groove": "40 deg"}),
    ("belt", sized(BELT_KEYS, "20 300 330") | BELT),
    ("belt", sized(BELT_KEYS, "200 60 4000") | BELT),
    (
        "beam",
        {
            "points": points(0, 40, 50, 110, 130),
            "loads": [
                {"at": "0 mm", "to": "40 mm", "label": "p = 20 N/mm"},
                {"at": "50 mm", "direction": "up", "label": "F_C = 2000 N"},
                {"at": "110 mm", "label": "F_D"},
                {"at": "130 mm", "direction": "up", "label": "F_E"},
            ],
            "spans": ["40 mm", "10 mm", "60 mm", "20 mm"],
        },
    ),
    (
        "beam",
        {
            "points": points(0, 100, 200, 3000, 4000, A="pin", D="roller"),
            "loads": [
                {"at": "0 mm", "to": "4000 mm", "label": "q = 2 kN/m"},
                {"at": "100 mm", "label": "F_1 = 12 000 N"},
                {"at": "200 mm", "label": "F_2 = 15 000 N"},
            ],
            "spans": ["100 mm", "100 mm", "2800 mm", "1000 mm"],
        },
    ),
    (
        "beam",
        {
            "points": points(0, 500, 900, A="fixed"),
            "loads": [
                {"at": "500 mm", "direction": "clockwise", "label": "M_0"},
                {"at": "900 mm", "label": "F"},
            ],
            "spans": ["a", "b"],
        },
    ),
    ("bending_moment", SHAFT_MOMENT),
    ("bending_moment", SHAFT_MOMENT | {"blank": "true"}),
    ("bending_moment", {"pieces": [{"formula": "arch", "end": "2 m"}], "points": points(0, 2000)}),
    (
        "plot",
        {
            "pieces": [{"formula": "rough", "end": "2.5 mm"}],
            "x": {"label": "x", "unit": "mm"},
            "y": {"label": "z", "unit": "µm"},
            "grid": "true",
            "shade": "true",
        },
    ),
    (
        "plot",
        {
            "variable": "t",
            "pieces": [{"formula": "cooling", "end": "400 s", "label": "wall"}],
            "points": [{"x": "100 s", "y": "315.22", "label": "P"}],
            "x": {"label": "t", "unit": "s"},
            "y": {"label": "T", "unit": "°C"},
        },
    ),
    ("plot", {"pieces": [{"formula": "line", "start": "-90000", "end": "90000"}]}),
    ("plot", LOG_LOG),
    ("bode", LAG | {"guides": ["100"]}),
    ("bode", LAG | {"transfer": "servo", "start": "0.01", "end": "1e7"}),
    ("bode", {"transfer": "peak", "variable": "f", "unit": "kHz", "start": "500", "end": "8000"}),
    ("bode", LAG | {"show": "phase", "blank": "true"}),
    ("scatter", SAGS | {"fit": "true"}),
    ("scatter", {"x": {"values": "lives", "label": "N", "log": "true"}, "y": SAGS["x"]}),
    ("histogram", PINS),
    ("histogram", PINS | {"width": "0.025 mm"}),
    ("box_plot", PINS),
    ("box_plot", PINS | {"values": ["pins", "others"], "names": ["A", "B"], "outliers": "true"}),
    ("dimension_chain", CHAIN),
    ("dimension_chain", CHAIN | {"outer": links((1, 40), (5, 1), (6, 19))}),
    ("dimension_chain", CHAIN | {"blank": "true"}),
    ("joints", {"types": JOINTS}),
    ("joints", {"types": ["helical"]}),
]
