"""The plan as JSON, for other programs. docs/command-line.md describes the format."""

from datetime import datetime, timedelta
from functools import partial

from orderbatch_gui.model.plan import Batch, Plan
from orderbatch_gui.model.rows import due_text
from orderbatch_gui.project.day import served_by

FORMAT = 1


def plan_json(plan: Plan) -> dict[str, object]:
    """For `write_json`."""
    return {
        "format": FORMAT,
        "solver": plan.solver,
        "cost": plan.totals.cost,
        "picks": plan.totals.picks,
        "moves": plan.totals.moves,
        "lower_bound": plan.lower_bound,
        "optimal": plan.optimal,
        "file_order_cost": plan.baseline.cost,
        "batches": [partial(batch_json, batch) for batch in plan.batches],
        "unplanned": [
            {"order": u.order, "sku": u.sku, "qty": u.qty, "reason": u.reason, "missing": u.missing}
            for u in plan.unplanned
        ],
        **({"trips": plan.trips, "late": list(plan.late)} if plan.settings.stations else {}),
    }


def batch_json(batch: Batch) -> dict[str, object]:
    """Less what was taken out or not found, since another batch may hold those units."""
    served = set(served_by(batch))
    totes = [tote for tote in batch.totes if tote.order in served]
    return {
        "id": batch.id,
        "orders": [tote.order for tote in totes],
        "parts": {tote.order: [tote.part, tote.parts] for tote in totes if tote.parts > 1},
        "totes": {tote.order: tote.tote_count for tote in totes},
        "rush": batch.rush,
        "due": due_text(batch.due) or None,
        "picks": [
            {"shelf": p.shelf, "slot": p.slot, "sku": p.sku, "qty": p.qty, "put": dict(p.put)}
            for p in batch.net_picks
        ],
        **_timing(batch),
    }


def _timing(batch: Batch) -> dict[str, object]:
    if not batch.timing:
        return {}
    return {
        "station": batch.timing.station,
        "start": _to_the_second(batch.timing.start),
        "end": _to_the_second(batch.timing.end),
        "shelves": list(batch.shelves),
    }


def _to_the_second(time: datetime) -> str:
    """Rounded up, so that a batch that is late never seems to end on time."""
    return (time + timedelta(microseconds=999_999)).isoformat(" ", "seconds")
