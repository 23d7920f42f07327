"""The queries behind explain, backtest, check, accept, reconcile, freeze and diff."""

from tierfall.review.backtest import backtest_errors
from tierfall.review.checks import accept, findings
from tierfall.review.codes import code_of
from tierfall.review.explanations import explain, explain_cell
from tierfall.review.published import reconciled_values, reconciliation
from tierfall.review.submissions import diff, freeze

__all__ = [
    "accept",
    "backtest_errors",
    "code_of",
    "diff",
    "explain",
    "explain_cell",
    "findings",
    "freeze",
    "reconciled_values",
    "reconciliation",
]
