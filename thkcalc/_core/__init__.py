"""What every layer uses: messages, the display of numbers, sources and limits."""
