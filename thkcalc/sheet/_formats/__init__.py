"""One module for each way to write the blocks of a sheet. Each is loaded when it is asked for."""
