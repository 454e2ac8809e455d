"""The friction formulas. Their constants are in rules/tables/formulas.yaml.

The solver sees every loss as a sum of terms `resistance · Q^exponent`, one for each of EXPONENTS.
"""

import math

from checker.law.constants import NOTICE, WESTON

# The notice's formula, then the two terms of Weston's.
EXPONENTS: tuple[float, float, float] = (NOTICE.flow_exponent, 2.0, 1.5)
Terms = tuple[float, float, float]
NO_LOSS: Terms = (0.0, 0.0, 0.0)


def loss_m(terms: Terms, flow_lpm: float) -> float:
    """The loss, in m, at a flow of either sign."""
    flow = abs(flow_lpm)
    return float(terms[0] * flow ** EXPONENTS[0] + terms[1] * flow ** EXPONENTS[1] + terms[2] * flow ** EXPONENTS[2])


def scaled(terms: Terms, factor: float) -> Terms:
    return terms[0] * factor, terms[1] * factor, terms[2] * factor


def notice_terms(coefficient: float, bore_mm: float) -> Terms:
    """One metre of pipe by the notice (第2): h = k · Q^1.85 / D^4.87 / 100, with Q in L/min and D in cm.

    The loop circular's example, 200 m of SGP 50A:

    >>> round(200 * loss_m(notice_terms(1.2, 52.9), 461.203), 3)
    60.979
    """
    return coefficient / (bore_mm / 10) ** NOTICE.bore_exponent / NOTICE.per_length_m, 0.0, 0.0


def weston_terms(bore_mm: float) -> Terms:
    """One metre of pipe up to size 50 by Weston (manual 5-2), with d in m and V in m/s:

    h = (0.0126 + (0.01739 − 0.1087 d) / √V) / d · V² / (2 · 9.8)

    The manual's 表7-13, VP 20A at 30 L/min, which it rounds up:

    >>> math.ceil(loss_m(weston_terms(20), 30) * 1e4) / 1e4
    0.1594
    """
    bore = bore_mm / 1000
    speed = 1 / 60_000 / (math.pi / 4 * bore**2)
    scale = 1 / (bore * 2 * WESTON.gravity)
    slow = max(WESTON.velocity_term - WESTON.bore_term * bore, 0.0)
    return 0.0, WESTON.constant * scale * speed**2, slow * scale * speed**1.5


def coefficient_from_c(c_factor: float) -> float:
    """The notice's general formula: k = 8425.4 / C^1.85.

    >>> round(coefficient_from_c(120), 3)
    1.2
    """
    return float(NOTICE.general_coefficient / c_factor**NOTICE.flow_exponent)


def c_from_test(flow_lpm: float, loss_m_per_100m: float, bore_mm: float) -> float:
    """The notice's C from a measured loss p, with d in cm:

    C = (458 · (Q / 3.785)^1.85 · 3.2787 / (p · (d / 2.54)^4.87 · 1.4223))^(1 / 1.85)

    SGP 50A loses 30.49 m in 100 m at 461.2 L/min, and its C is 120:

    >>> round(c_from_test(461.2, 30.49, 52.9))
    120
    """
    constant, litres_per_gallon, feet_per_metre, cm_per_inch, psi_per_metre = NOTICE.c_test
    above = constant * (flow_lpm / litres_per_gallon) ** NOTICE.flow_exponent * feet_per_metre
    below = loss_m_per_100m * (bore_mm / 10 / cm_per_inch) ** NOTICE.bore_exponent * psi_per_metre
    return float((above / below) ** (1 / NOTICE.flow_exponent))
