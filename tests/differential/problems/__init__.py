"""One module for each problem; see campaign/__init__.py."""
