"""A picture as plain data, and its two outputs: SVG and matplotlib."""
