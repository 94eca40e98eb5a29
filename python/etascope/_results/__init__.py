"""What the functions return. Results hold plain data, and can be pickled."""
