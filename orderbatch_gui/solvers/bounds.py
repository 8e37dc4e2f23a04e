"""Lower bounds that are cheap at any size."""

import numpy as np

from orderbatch_gui.solvers.instance import Instance


def lower_bound(instance: Instance) -> float:
    """No valid plan costs less."""
    orders_of_sku = np.bincount(instance.line_sku)
    return instance.settings.cost(int(np.ceil(orders_of_sku / instance.max_orders).sum()), 0)
