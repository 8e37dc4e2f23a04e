"""The plan as JSON, for other programs. docs/command-line.md describes the format."""

from orderbatch_gui.model.plan import Batch, Plan
from orderbatch_gui.model.rows import due_text

FORMAT = 1


def plan_json(plan: Plan) -> dict[str, object]:
    return {
        "format": FORMAT,
        "solver": plan.solver,
        "cost": plan.totals.cost,
        "picks": plan.totals.picks,
        "moves": plan.totals.moves,
        "lower_bound": plan.lower_bound,
        "optimal": plan.optimal,
        "file_order_cost": plan.baseline.cost,
        "batches": [_batch(batch) for batch in plan.batches],
        "unplanned": [
            {"order": order, "sku": sku, "qty": qty, "reason": reason, "missing": missing}
            for order, sku, _, qty, reason, missing in plan.unplanned
        ],
    }


def _batch(batch: Batch) -> dict[str, object]:
    return {
        "id": batch.id,
        "orders": [tote.order for tote in batch.totes],
        "parts": {tote.order: [tote.part, tote.parts] for tote in batch.totes if tote.parts > 1},
        "rush": batch.rush,
        "due": due_text(batch.due) or None,
        "picks": [
            {"shelf": p.shelf, "slot": p.slot, "sku": p.sku, "qty": p.qty, "put": dict(p.put)}
            for p in batch.picks
        ],
    }
