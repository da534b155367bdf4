"""The physics: numbers in, frozen data out."""
