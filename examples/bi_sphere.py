import sys

for line in sys.stdin:
    x = [float(word) for word in line.split()]
    print(sum(v * v for v in x), sum((v - 1) ** 2 for v in x), flush=True)
