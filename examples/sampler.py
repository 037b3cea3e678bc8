"""A random walk through the mass and the invisible decays of an SM-like boson, which keeps out of what is excluded.

One `higgs-limits check -` answers every point, a line for a line. Usage: python3 sampler.py [steps]
"""

import json
import random
import subprocess
import sys
from pathlib import Path

CLI = Path(__file__).resolve().parent.parent / "packages" / "cli" / "bin" / "higgs-limits.js"


def check(process, mass, invisible):
    point = {"neutral": [{"mass": mass, "kappa": {"all": 1}, "br": {"invisible": invisible}}]}
    print(json.dumps(point), file=process.stdin, flush=True)
    line = process.stdout.readline()
    if not line:
        sys.exit("higgs-limits has stopped")
    answer = json.loads(line)
    if answer["result"] == -1:
        sys.exit(f"invalid point: {answer['reason']}")
    return answer


def walk(process, steps):
    mass, invisible = 125.0, 0.1
    current = check(process, mass, invisible)
    for _ in range(steps):
        proposal = random.gauss(mass, 20), random.gauss(invisible, 0.2)
        if 90 <= proposal[0] <= 200 and 0 <= proposal[1] < 1:
            answer = check(process, *proposal)
            if answer["result"] == 1:
                (mass, invisible), current = proposal, answer
        # A rejected step repeats the point, so that the samples are uniform.
        yield mass, invisible, current["analysis"] or "no analysis applies", current["obsratio"]


if __name__ == "__main__":
    random.seed(1)
    command = ["node", str(CLI), "check", "-"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as higgs_limits:
        print("mass,invisible,analysis,obsratio")
        for sample in walk(higgs_limits, int(sys.argv[1]) if len(sys.argv) > 1 else 2000):
            print(*sample, sep=",")
