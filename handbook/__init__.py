"""What the site build needs. It runs from a checkout, is left out of the wheel, and is not public API."""
