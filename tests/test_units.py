"""Every unit and every common spelling, against pint."""

import itertools
import re
from contextlib import suppress
from pathlib import Path

import pint
import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen import units
from quizgen.errors import InputError
from quizgen.quantities import parse_quantity
from quizgen.units import ATOMS, KINDS, base_unit, describe, is_customary, parse_unit

MANUAL = (Path(__file__).parents[1] / "docs" / "units.md").read_text(encoding="utf-8")

# What each symbol is to pint, where pint spells it otherwise or reads it as something else.
PINT_NAMES = {
    "lb": "lbf",
    "Msi": "megapsi",
    "psf": "lbf/ft**2",
    "ksf": "kip/ft**2",
    "plf": "lbf/ft",
    "klf": "kip/ft",
    "pli": "lbf/inch",
    "kli": "kip/inch",
    "pcf": "lbf/ft**3",
    "kcf": "kip/ft**3",
    "pci": "lbf/inch**3",
    "°": "degree",
    "%": "percent",
    "°C": "delta_degC",
    "°F": "delta_degF",
    "Δ°C": "delta_degC",
    "Δ°F": "delta_degF",
    "rev": "revolution",
    "ε": "m/m",
    "mε": "mm/m",
    "µε": "micrometer/m",
}

# pint's spelling, then people's, separated by |.
SPELLINGS = {
    "kN*m": "kN·m|kN-m|kNm|kN m|kN*m|kN.m|kN⋅m|kN•m|kN×m|kN x m|kN · m|kN - m|kN–m|kN‐m|KNM|knm|KN-M|m·kN"
    "|kN\u00a0m|kilonewton metres|kilonewton-meter|(kN·m)|[kNm]| kN·m ",
    "N*m": "N·m|Nm|N-m|N m|NM|newton metres|m-N",
    "N*mm": "Nmm|N-mm|N.mm|N·mm",
    "kN*mm": "kNmm|kN-mm",
    "MN*m": "MNm|MN·m",
    "lbf*ft": "lb-ft|lb·ft|lbft|ft-lb|ft-lbs|ftlb|ft·lbf|lbf-ft|lbs-ft|ft.lbs.|ft. lb.|LB-FT|Ft-Lbs"
    "|foot-pounds|pound feet|lb_f·ft|foot pound-force",
    "lbf*inch": "lb-in|lb·in.|in-lb|in.-lb|inlbs|inch-pounds|lbf in",
    "kip*inch": "kip-in|kip·in.|k-in|in-kips|kipin|KIP-IN|kip-inches|in-k",
    "kip*ft": "kip-ft|kip·ft|k-ft|ft-k|ft-kips|kipft|kft|K-FT|k'|kip-feet",
    "lbf": "lb|lbs|lbf|LB|Lbs|lb.|pound|pounds|lb_f|pounds force",
    "kip": "kip|kips|k|K|KIPS|klb|klbf",
    "kN": "kN|KN|kn|Kn|kilonewtons",
    "MPa": "MPa|Mpa|mpa|MPA|N/mm2|N/mm²|N/mm^2|N/mm**2|N / mm2|n/mm2|N mm^-2|N·mm⁻²|N mm-2|MN/m2"
    "|N/(mm^2)|N/mm/mm|N/sq mm|N/sq.mm|N per mm squared|megapascals|N/mm^{2}|N/mm ^ 2|[MPa]",
    "kPa": "kPa|KPa|kpa|kN/m2|KN/M2|kN/m^(2)",
    "GPa": "GPa|gpa|Gpa|kN/mm2|gigapascals",
    "psi": "psi|PSI|Psi|lb/in2|lb/in.²|lbf/in^2|lbs/sq in|lb/sq. in.|pounds per square inch",
    "ksi": "ksi|KSI|Ksi|kip/in2|k/in²|kpsi|kips per square inch",
    "kgf/cm**2": "kgf/cm2",
    "kN/m": "kN/m|KN/M|kN / m|kN per m|kN m-1|kN·m⁻¹|kNm^-1|N/mm|(kN/m)|kilonewtons per metre",
    "lbf/ft": "plf|PLF|lb/ft|lbs/ft|lbf/ft|lb/ft.|pounds per foot|lb/'",
    "kip/ft": "klf|KLF|Klf|kip/ft|k/ft|kips/ft|K/FT",
    "lbf/inch": "pli|lb/in|lb/in.",
    "kN/m**3": "kN/m3|kN/m³|kN/m^3|kN per cubic metre|kN/m cubed",
    "lbf/ft**3": "pcf|PCF|lb/ft3|lb/cu ft|lb/cu. ft.|pounds per cubic foot",
    "kN*m**2": "kN*m^2|kN·m²|kNm2|kNm²|kN-m2|kN m^2",
    "kip*inch**2": "kip·in²|kip-in2|k-in^2|kip-in.2",
    "inch": "in|in.|IN|inch|Inches|\"|″|''|”",
    "ft": "ft|ft.|FT|feet|foot|'|′|’",
    "mm": "mm|MM|millimetres",
    "cm": "cm|CM|centimeters",
    "m": "m|M|metres|Meter",
    "micrometer": "µm|μm|um",
    "mm**4": "mm4|mm⁴|mm^4|mm**4|MM^4",
    "1e6*mm**4": "×10⁶ mm⁴|10^6 mm^4|x10^6 mm4|1e6 mm4",
    "inch**4": "in4|in.4|in.⁴|in^4",
    "1/m": "1/m|/m|m⁻¹|m^-1|m-1",
    "km/hour": "km/h|km/hr",
    "nanometer": "nm",
    "millinewton*m": "mNm|mN·m",
    "megahertz": "MHz|Mhz|MHZ",
    "minute": "min|Min|MIN",
    "rpm": "rpm|RPM|rev/min|r/min|revolutions per minute",
    "revolution/s": "rev/s|rps",
    "micrometer/m": "µε|με|uε|ue|microstrain|µm/m",
    "delta_degC": "°C|℃|° C|degC|deg C|degrees Celsius|Δ°C|∆°C|delta_degC|ΔK|°K",
    "1/kelvin": "1/K|/K|K^-1|K⁻¹|1/°C|per °C|mm/mm/K",
    "1e-6/kelvin": "10^-6/K|×10⁻⁶ K⁻¹|µm/(m·K)|µε/K|µε/°C",
    "J/kg/kelvin": "J/(kg·K)|J/kg/K",
    "inch/kip": "in/K|in/k",
    "degree": "°|º|deg|degrees",
}


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def assert_same(registry, unit, expression):
    force, length, time, current, temperature = unit.dimension
    base = registry.N**force * registry.m**length * registry.s**time
    base *= registry.A**current * registry.K**temperature
    assert registry.Quantity(expression).to(base).magnitude == pytest.approx(unit.size, rel=1e-12), unit


def test_every_unit_in_the_table(registry):
    for spelling, (symbol, _, _) in ATOMS.items():
        assert_same(registry, parse_unit(spelling), f"1 {PINT_NAMES.get(symbol, symbol)}")


@pytest.mark.parametrize("meaning", SPELLINGS)
def test_spellings(registry, meaning):
    for spelling in SPELLINGS[meaning].split("|"):
        unit = parse_unit(spelling)
        assert_same(registry, unit, f"1 * {meaning}")
        assert parse_unit(unit.text).size == pytest.approx(unit.size, rel=1e-14)
        assert parse_unit(unit.text).text == unit.text


def test_every_force_with_every_length(registry):
    forces = {"N": "N", "kN": "kN", "MN": "MN", "lb": "lbf", "lbs": "lbf", "lbf": "lbf", "kip": "kip"}
    lengths = {"mm": "mm", "cm": "cm", "m": "m", "in": "inch", "ft": "ft"}
    for (force, f), (length, d) in itertools.product(forces.items(), lengths.items()):
        for joint in ("", " ", "-", "*", "·", "."):
            assert_same(registry, parse_unit(force + joint + length), f"1 {f}*{d}")
        for power in (1, 2, 3):
            assert_same(registry, parse_unit(f"{force}/{length}{power}"), f"1 {f}/{d}**{power}")


def test_case_counts_where_it_changes_the_meaning():
    assert parse_unit("MW").size / parse_unit("mW").size == pytest.approx(1e9)
    for ambiguous in ("mw", "mj", "mn", "Mn", "mnm", "mPa", "Mm", "MS", "MA", "Mrad"):
        with pytest.raises(InputError, match="not a known unit"):
            parse_unit(ambiguous)


def test_a_prefixed_si_unit_is_read_as_pint_reads_it_or_refused(registry):
    read = set()
    for prefix, symbol in itertools.product("PTGMkhdcmµnpf", "m g s N Pa J W Hz A V Ω F H rad".split()):
        with suppress(InputError):
            unit = parse_unit(prefix + symbol)
            read.add(prefix + symbol)
            if prefix + symbol not in ("PA", "pA"):  # Pa in the wrong case
                assert_same(registry, unit, f"1 {prefix}{symbol}")
    assert read >= {"mJ", "MJ", "nm", "mN", "MN", "mΩ", "MΩ", "mV", "MV", "mg", "Mg", "mHz", "pF"}


def test_where_each_temperature_scale_starts(registry):
    for symbol, zero in units.ZEROS.items():
        assert registry.Quantity(0, symbol).to("kelvin").magnitude == pytest.approx(zero, rel=1e-12)


def test_the_spellings_in_a_row_of_the_manual_are_of_one_kind():
    table = MANUAL.partition("|---|\n")[2].partition("\n\n")[0].splitlines()
    for row in table:
        kinds = {parse_unit(each).dimension for each in re.findall("`(.+?)`", row)}
        assert len(kinds) == 1 or row.startswith("| Electricity"), row
    assert len(table) > 10


def test_the_manual_lists_every_unit():
    assert [symbol for symbol, _, _ in ATOMS.values() if f"`{symbol}`" not in MANUAL] == []


@pytest.mark.parametrize(
    ("spelling", "words"),
    [
        ("kPaa", "Did you mean 'kPa'"),
        ("mn", "MN for meganewtons"),
        ("tons", "several sizes"),
        ("bananas", "not a known unit"),
        ("kN//m", "Write it like"),
        ("kN/", "Write it like"),
        ("m^2.5", "Write it like"),
        ("mm^10", "Write it like"),
        ("5", "Write it like"),
        ("m*" * 500, "Write it like"),
    ],
)
def test_what_is_no_unit(spelling, words):
    with pytest.raises(InputError, match=words):
        parse_unit(spelling)


@given(
    st.lists(st.sampled_from([*"kN m mm GPa lb ft in sq per 1e 10^ 99 9 0 2 ⁻ ² x".split(), *"-^/*(). '"]))
)
def test_any_text_gives_a_unit_or_a_message(pieces):
    try:
        unit = parse_unit("".join(pieces))
    except InputError as failure:
        assert "unit" in str(failure)
    else:
        assert 0 < unit.size < float("inf")


def test_a_size_past_the_range_of_a_float_is_refused():
    for spelling in ("GPa9 " * 5, "1/" + "GPa9 " * 5):
        with pytest.raises(InputError):
            parse_unit(spelling)


def test_customary_units_are_those_that_are_no_power_of_ten_of_si():
    structural = {symbol for symbol, _, dim in ATOMS.values() if dim in KINDS.values() and any(dim)}
    for symbol in structural - {"kgf"}:
        unit = parse_unit(symbol)
        assert is_customary(unit) == (not f"{unit.size:e}".startswith("1.000000")), symbol
    assert is_customary(parse_unit("kN/ft²"))


def test_dimensions_in_words_and_base_units():
    assert describe(parse_unit("klf").dimension) == "a force per length"
    assert describe(parse_unit("kip-ft").dimension) == "a moment"
    assert describe(parse_unit("ft/s").dimension) == "a quantity in m·s⁻¹"
    assert [base_unit(dim).text for dim in (units.STRESS, units.MOMENT, units.NUMBER)] == ["Pa", "N·m", ""]


@pytest.mark.parametrize(
    ("text", "meaning"),
    [
        ("5.8 kN/m", "5.8 kN/m"),
        ("5,8kN / m", "5.8 kN/m"),
        ("− 12.5 kN m", "-12.5 kN*m"),
        ("+.5 in.", "0.5 inch"),
        ("0,250 m", "0.25 m"),
        ("1.250 m", "1.25 m"),
        ("15 000 lb·in", "15000 lbf*inch"),
        ("15\u202f000,5 N", "15000.5 N"),
        ("15,000 lb", "15000 lbf"),
        ("29,000,000 psi", "29e6 psi"),
        ("1,250.5 N", "1250.5 N"),
        ("1.250,5 N", "1250.5 N"),
        ("2,1E+05 N/mm2", "210 GPa"),
        ("29 x 10^3 ksi", "29e3 ksi"),
        ("161.3×10⁶ mm⁴", "161.3e6 mm**4"),
        ("2.9·10^(4) ksi", "29e3 ksi"),
        ("5 x 10^-3 per m", "0.005 / m"),
        ("2 1/m", "2 / m"),
        ("1.234.567 N", "1234567 N"),
        ("5 ft2", "5 ft**2"),
        ("7/8 in", "0.875 inch"),
        ("-1 1/2 in", "-1.5 inch"),
        ('1-1/2"', "1.5 inch"),
        ("1½ in", "1.5 inch"),
        ("12'", "12 ft"),
        ("12'-6\"", "150 inch"),
        ("12’ 6 1/2”", "150.5 inch"),
        ("-12 ft 6 in", "-150 inch"),
    ],
)
def test_quantities(registry, text, meaning):
    number, unit = parse_quantity(text)
    assert_same(registry, unit, f"{meaning} / {number}")


def test_a_written_power_of_ten_stays_with_its_unit():
    assert parse_quantity("-6x10^3 mm") == (-6, parse_unit("×10³ mm"))
    assert parse_quantity("6e3 mm") == (6000, parse_unit("mm"))


@pytest.mark.parametrize("text", ["", "m", "2 m + 30 cm", "2 * 3 m", "6 m / 2", "1/0 in", "1.2.3 m", "--2 m"])
def test_what_is_no_plain_quantity(text):
    assert parse_quantity(text) is None


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("15,000 N", "15000 or 15.000"),
        ("１５,０００ N", "15000 or 15.000"),
        ("12 ft-6 in", "add the inches or subtract"),
        ("NaN m", "not a finite number"),
        ("-.inf", "not a finite number"),
    ],
)
def test_a_quantity_is_never_guessed(text, words):
    with pytest.raises(InputError, match=words):
        parse_quantity(text)
