"""The subcommands of `shipstab`. Each module has `register(commands)`."""
