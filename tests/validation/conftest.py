from tests.support.workbench import bench  # noqa: F401
