"""Where Django and the layers above find the models. Each is defined in the folder of its subject."""

from validation.curation.models import PendingUpgrade
from validation.quality.models import RunFigures
from validation.review.models import Lease, Reason, ReviewPolicy, SecondOpinion, SetAside, Stance, Verdict

__all__ = [
    "Lease",
    "PendingUpgrade",
    "Reason",
    "ReviewPolicy",
    "RunFigures",
    "SecondOpinion",
    "SetAside",
    "Stance",
    "Verdict",
]
