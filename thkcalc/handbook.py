"""`python -m thkcalc.handbook` runs the site build, which is the folder `handbook` of a checkout."""

import runpy

if __name__ == "__main__":
    runpy.run_module("handbook", run_name="__main__", alter_sys=True)
