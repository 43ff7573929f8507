import csv

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import examsmith
from examsmith.core.quantities.units import author_unit
from examsmith.core.typed import quantities
from examsmith.core.typed.rivals import Expected
from tests.using import FIXTURES

with (FIXTURES / "answers.tsv").open(encoding="utf-8", newline="") as stream:
    CASES = list(csv.DictReader(stream, delimiter="\t", quoting=csv.QUOTE_NONE))


@pytest.mark.parametrize("case", CASES, ids=lambda case: f"{case['key']}<{case['text'][:30]}")
def test_the_table_of_cases(case):
    options = dict(option.partition("=")[::2] for option in case["options"].split())
    mark = examsmith.mark(
        case["text"],
        case["key"],
        case["tolerance"],
        case["language"],
        unit_required="unit_required" in options,
        digits=int(options["digits"]) if "digits" in options else None,
    )
    assert mark.status == case["status"]
    assert mark.credit == {"right": 1, "wrong-unit": 0.5, "wrong-digits": 0.5}.get(mark.status, 0)


# The factors are those of the SI brochure and NIST SP 811.
RIGHT = {
    "1000 N": ["100 daN", "224.8 lbf", "102 kgf", "1 kilonewton", "0.2248 kip", "1 KN", "1e3 newtons"],
    "100 N.m": ["73.76 lbf.ft", "73.76 ft-lb", "885.1 in·lbf", "10 daN.m", "1e4 Ncm", "0.1 kNm"],
    "2 MPa": ["20 bar", "20 bars", "290.1 psi", "19.74 atm", "2 N/mm2", "2000 kpa", "0.29 ksi", "200 N/cm²"],
    "7.355 kW": ["10 ch", "10 CV", "9.863 hp", "7355 watts", "7355 J/s", "7.355 KW", "10 chevaux"],
    "3.6 MJ": ["1 kWh", "1 kW.h", "860.4 kcal", "3412 BTU", "3600 kilojoules", "1 kwh"],
    "25.4 mm": ["1 in", '1"', "1 inch", "1 pouce", "2,54 cm", "25400 µm", "25400 um", "25400 microns"],
    "10 m/s": ["36 km/h", "36 kmh", "22.37 mph", "32.81 ft/s", "10 m.s-1", "10 m s^-1", "600 m/min", "10 mètres par seconde", "36 kph"],
    "60 L/min": ["1 l/s", "3.6 m3/h", "0.001 m³/s", "60 litres par minute", "1 dm3/s", "60 l/mn"],
    "4.7 kohm": ["4700 Ω", "4.7 kΩ", "4700 ohms", "4.7 kOhm", "4700 V/A", "0.0047 MΩ"],
    "22 uF": ["22 µF", "22 μF", "22000 nF", "2.2e-5 F", "22 microfarads", "22 uf"],
    "15 mA": ["0.015 A", "15 milliamps", "15 ma", "15 milliampères"],
    "100 degC": ["373.15 K", "212 °F", "100°C", "100 ºC", "100 ℃", "100 degrés Celsius", "100 deg C", "100 C"],
    "4180 J/(kg.K)": ["4.18 kJ/kg/K", "4,18 kJ/kg.°C", "4.18 J/g°C", "4180 J.kg-1.K-1"],
    "0.35 W/(m^2.K)": ["0.35 W/m2K", "0.35 W/m².°C", "0.35 W·m⁻²·K⁻¹"],
    "7850 kg/m^3": ["7.85 g/cm3", "7.85 kg/dm³", "7.85 t/m3", "7.85 kg/L", "490.1 lb/ft3"],
    "1500 rpm": ["25 Hz", "1500 min-1", "157.1 rad/s", "1500 tours par minute", "1500 t/min", "1500 r/min", "1500 RPM", "1500 tr.min-1", "1500 tr/mn", "50π rad/s"],
    "30 deg": ["30°", "0.5236 rad", "π/6 rad", "30 degrés", "29°59'", "33.33 grad"],
    "90 s": ["1.5 min", "1,5 mn", "0.025 h", "90 sec", "90 secondes", "90000 ms"],
    "0.1 Pa.s": ["100 cP", "1 poise", "100 mPa·s", "0.1 N.s/m2"],
    "85 %": ["85", "85%", "85 pour cent", "85 percent"],
    "0.85": ["85 %", "17/20", ".85", "0,850"],
    "4700 ohm": ["4.7 k ohm", "4.7 k Ω", "4.7 kilo-ohms", "4.7 kilohms", "4.7 kilo ohms"],
    "230 V": ["230 V rms", "230 VAC", "230 V eff", "soit 230 V", "230 V (3 s.f.)"],
    "0.1 mol/L": ["0.1 M", "100 mM"],
    "18 km/h": ["18 kmph", "18 kilomètres-heure"],
    "50 Hz": ["50 cycles/s", "3000 r.p.m."],
    "314.2": ["π*100", "314 (no unit)", "314 sans unité"],
    "1200 $": ["$1,200", "1200 dollars"],
    "3600 N": ["3600 N downwards", "3,6 kN vers le bas", "3600 N (tension)"],
    "20 MPa.m^0.5": ["20 MPa√m", "20 MPa·√m", "632.5 MPa.mm^(1/2)"],
    "5e4 mm^4": ["5 cm4", "5e-8 m⁴", "50 000", "5.10^4 mm4", "5×10⁴"],
}  # fmt: skip


@pytest.mark.parametrize(("key", "text"), [(k, t) for k, texts in RIGHT.items() for t in texts])
def test_units_of_any_field(key, text):
    assert examsmith.mark(text, key).status == "right"


@pytest.mark.parametrize(
    ("text", "key", "status"),
    [
        ("5 mN", "5 N", "wrong-unit"),
        ("5000 mN", "5 N", "right"),
        ("5 mW", "5 MW", "wrong-unit"),
        ("5 J", "5 N.m", "wrong-unit"),
        ("5 kg", "5 N", "wrong-unit"),
        ("5 zorglubs", "5 N", "wrong-unit"),
        ("6 zorglubs", "5 N", "wrong"),
        ("100 K", "100 degC", "wrong-unit"),
        ("1e-9", "0 N", "wrong"),
        ("9^9^9^9", "5 N", "unreadable"),
        ("1e1001", "5 N", "unreadable"),
        ("5" + " " * 1000 + "N", "5 N", "unreadable"),
        ("(" * 51 + "5" + ")" * 51, "5 N", "unreadable"),
        ("nan", "5 N", "unreadable"),
        ("inf", "5 N", "unreadable"),
        ("4 or 5", "5 N", "unreadable"),
        ("12 kVA", "12 kW", "wrong-unit"),
        ("5 N or more", "5 N", "unreadable"),
        ("5²", "5 N", "unreadable"),
        ("5 million", "5 N", "unreadable"),
        (None, "5 N", "blank"),
        (1.234, "1234 N", "wrong"),
        ("2+3", "5 N", "unreadable"),
    ],
)
def test_what_is_not_right(text, key, status):
    assert examsmith.mark(text, key).status == status


def test_a_limit_is_named():
    assert "1000" in examsmith.mark("1" * 1001, "5 N").feedback
    assert "1e300" in examsmith.mark("1e400", "5 N").feedback
    assert "40 numbers" in examsmith.mark("5 " * 41, "5 N").feedback


@pytest.mark.parametrize(
    "arguments",
    [("5", "five"), ("5", "5 N", "-1%"), ("5", "5 N", "1 mm"), ("5", "5 N", "1%", "xx")],
)
def test_a_bad_key_is_the_callers_fault(arguments):
    with pytest.raises(examsmith.InputError):
        examsmith.mark(*arguments)


@given(st.integers(1, 10**9), st.integers(-12, 12), st.sampled_from(["en", "fr"]))
def test_the_tolerance_holds_at_any_size_and_includes_its_ends(digits, power, language):
    def status(hundredths_of_a_percent):
        text = f"{digits * (10_000 + hundredths_of_a_percent)}e{power - 4}"
        return examsmith.mark(text, f"{digits}e{power} m", "2%", language).status

    assert [status(n) for n in (-201, -200, 0, 200, 201)] == ["wrong", *["right"] * 3, "wrong"]


USUAL = st.from_regex(
    r"-?[0-9]{1,4}([.,][0-9]{2,4})?(e-?[0-9])? ?(N|N\*m|m²|°|°C|%|pi|min|dc|mai|x|kg/m³|h)?",
    fullmatch=True,
)


@settings(max_examples=600)
@given(
    st.from_regex(quantities._PLAIN, fullmatch=True) | USUAL,
    st.sampled_from(["", "N.m", "m^2", "deg", "degC", "%", "min", "kg/m^3"]),
    st.sampled_from(["en", "fr"]),
)
def test_the_quick_reader_agrees_with_the_whole_one(text, unit, language):
    expected = Expected(author_unit(unit))
    if plain := quantities.read_plain(text, expected, language):
        whole = quantities.read_quantity(text, expected, language)
        assert (whole.likeliest, whole.doubt, whole.others) == (plain, "", [])
