"""The benchmark suites, one to a file; harness/__init__.py says how to write one."""
