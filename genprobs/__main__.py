"""`python -m genprobs`."""

from genprobs.cli import main

if __name__ == "__main__":
    main()
