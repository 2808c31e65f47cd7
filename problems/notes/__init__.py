"""The checked theory as pages: lecture notes and a formula sheet."""
