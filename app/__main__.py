"""`python -m examsmith`, for computers on which the command is not on the PATH."""

from examsmith.cli import main

if __name__ == "__main__":
    main(prog_name="examsmith")
