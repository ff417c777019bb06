"""Where Django and the layers above find the models. Each is defined in the folder of its subject."""

from validation.curation.models import PendingUpgrade, Step
from validation.publishing.releases.models import Release, ReleasedEntry
from validation.quality.models import RunFigures
from validation.review.models import Lease, Reason, Referral, ReviewPolicy, SecondOpinion, SetAside, Stance, Verdict

__all__ = [
    "Lease",
    "PendingUpgrade",
    "Reason",
    "Referral",
    "Release",
    "ReleasedEntry",
    "ReviewPolicy",
    "RunFigures",
    "SecondOpinion",
    "SetAside",
    "Stance",
    "Step",
    "Verdict",
]
