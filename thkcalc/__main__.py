"""`python -m thkcalc`."""

import sys

from thkcalc.cli import main

if __name__ == "__main__":
    sys.exit(main())
