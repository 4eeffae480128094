"""From a design to its cycle, and to the loads and torques of each phase. Nothing is judged here."""
