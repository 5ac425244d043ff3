"""The other side of FitBench: fits with pyvinecopulib whenever standard input asks.

"column [...]" gives one column of the pairs. "fit FAMILY" fits the last two columns by maximum
likelihood at their ranks, which are computed beforehand, and prints the estimate.
"""

import importlib
import json
import sys


def main() -> None:
    """Answers requests until the input ends."""
    # Imported by name, since only the benchmark's own Python has them.
    numpy = importlib.import_module("numpy")
    vine = importlib.import_module("pyvinecopulib")
    controls = vine.FitControlsBicop(parametric_method="mle")
    columns: list[list[float]] = []
    ranks: object = None
    print("ready", flush=True)
    for line in sys.stdin:
        request, argument = line.strip().split(" ", 1)
        if request == "column":
            columns = [*columns[-1:], json.loads(argument)]
            ranks = vine.to_pseudo_obs(numpy.asfortranarray(numpy.array(columns).T))
        else:
            copula = vine.Bicop(family=getattr(vine.BicopFamily, argument))
            copula.fit(ranks, controls=controls)
            print(float(copula.parameters[0, 0]), flush=True)


if __name__ == "__main__":
    main()
