"""Finds the code that a person's spelling stands for, in a file or on the command line."""
