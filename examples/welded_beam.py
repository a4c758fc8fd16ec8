"""The welded beam of Ragsdell and Phillips (1976), in inches and pounds, with Deb's second objective."""
import sys
from math import hypot, sqrt

LOAD = 6000
OVERHANG = 14

for line in sys.stdin:
    weld, length, height, width = map(float, line.split())
    cost = 1.10471 * weld**2 * length + 0.04811 * height * width * (OVERHANG + length)
    deflection = 2.1952 / (height**3 * width)

    radius = hypot(length, weld + height) / 2
    polar_moment = sqrt(2) * weld * length * (length**2 / 12 + (weld + height) ** 2 / 4)
    direct = LOAD / (sqrt(2) * weld * length)
    torsion = LOAD * (OVERHANG + length / 2) * radius / polar_moment
    shear = sqrt(direct**2 + torsion**2 + length * direct * torsion / radius)
    bending = 6 * LOAD * OVERHANG / (width * height**2)
    buckling_load = 64746.022 * (1 - 0.0282346 * height) * height * width**3

    print(cost, deflection, shear / 13600 - 1, bending / 30000 - 1, weld - width, buckling_load / LOAD - 1, flush=True)
