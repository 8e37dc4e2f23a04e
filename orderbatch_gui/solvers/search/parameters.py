"""The tuning constants of the search. docs/method.md explains the terms."""

from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Parameters:
    effort: float = 1
    """A factor on the work."""
    greedy_up_to: int = 500
    """Orders. On such small days the paper's algorithm is tried too, so as never to be worse."""
    construction_share: float = 0.25
    """Of the work, the most that building dense batches may take."""

    # Temperatures are fractions of an order's cost scale, and progress runs from 0 to 1.
    first_temperature: float = 0.15
    freezing_temperature: float = 0.045
    """At which batches have taken shape. It is reached at `quench_from`."""
    last_temperature: float = 0.015
    """Reached at `hard_from`; after that only improvements count."""
    high_sharing: float = 2.6
    cooling_exponent: float = 1.7
    """Where k times so many orders share a pick, any of them can spoil it: temperatures are
    divided by k to this power."""
    quench_from: float = 0.92
    hard_from: float = 0.985

    # The penalty for overload.
    first_multiplier: float = 0.35
    """As a share of the batch's cost for each tote."""
    multiplier_step: float = 0.12
    """The share of the full update that a multiplier takes after each sweep."""
    stiffness: float = 1.9
    """How many times over the price of load rises if a batch takes twice its capacity."""
    least_price: float = 0.15
    """Stiffness acts on the multiplier plus this share of the cost of a tote in the batch."""
    least_cost: float = 0.2
    """The share of the mean cost that is added to a batch's, so that an empty one resists too."""
    few_batches: float = 20
    """With about so few, overload misleads more, and two chains in three are twice as stiff."""
    hardening: float = 30
    """The factor by which stiffness has grown at `hard_from`."""

    # The steps.
    cluster_rate: float = 1.8
    """The share of visits that move a cluster is this over the square of an order's mean lines."""
    most_cluster_rate: float = 0.9
    largest_cluster: float = 0.4
    """As a share of a batch. Larger ones would pile whole batches on each other."""
    reshelving_rate: float = 0.3
    """The share of visits to an order with a choice of shelves that try other shelves."""

    # Subproblems.
    least_batches: int = 100
    """In a smaller one, orders miss their best batch too often: a second chain gains more."""
    most_batches: int = 512
    spare_batches: float = 0.01
    """The share of empty batches on offer, besides one for each group."""
    spare_for_single_lines: float = 0.1
    """Added on a day of one-line orders, which often do best in batches that are not full."""
    work_to_settle: float = 2e3
    """Times the square of the number of orders: a longer chain gains less than a fresh one."""
    rounds: int = 300
    sweeps_a_round: float = 2
    """At least, since each round sets its subproblems up afresh."""
    cost_blur: float = 0.15
    """The standard deviation added to a batch's rank by cost, as a share of all batches."""

    # Cut-offs.
    time_price: float = 0.25
    """The surcharge on work at the start of the day; it falls to nothing at the end."""
    time_margin: float = 0.01
    """The share by which batches are taken to be longer than they are."""
    time_optimism: float = 0.07
    """The share by which the batches of the hottest plan are expected to become shorter."""
    advance_margin: float = 0.04
    """The slack that a batch must have to get an earlier deadline, so that it can keep it."""
    shelves_that_stay: float = 0.5
    """What a batch counts on, where shelves may stay."""
    few_cut_offs: int = 8
    """With more, orders are taken to have due times of their own."""
    first_lookahead: float = 0.15
    last_lookahead: float = 0.05
    """Then a batch, however late, may choose among this share of the orders."""
    little_mixing: float = 0.1
    """With a smaller share of orders ahead of their cut-off, planning each apart is tried too."""
    full_effort_apart: int = 20_000
    """Orders. On larger days, planning apart gets less work, to save time."""
    by_seconds: bool = False
    """Weigh picks and moves by their seconds rather than their costs."""

    def hurried(self) -> "Parameters":
        """For a second, cooler run on a plan that is late."""
        return replace(
            self,
            effort=0.3 * self.effort,
            by_seconds=True,
            first_temperature=0.09,
            time_margin=0.025,
            time_optimism=0,
            last_lookahead=0.15,
        )


DEFAULTS = Parameters()
