"""What people hand us, turned into clean data or a clear error."""
