"""The models from pings to tows, run on Apache Spark. See docs/spark.md."""

from shrimpdb.spark.engine import SparkEngine

__all__ = ["SparkEngine"]
