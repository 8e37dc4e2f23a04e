"""OrderBatch: order batching for goods-to-person warehouses."""

__version__ = "1.0.0"
