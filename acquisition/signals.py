"""What a lower layer tells those above it."""

from django.dispatch import Signal

# Sent by the worker, with `run`, once a run's editions are current. It lets `validation` store the run's figures.
run_published = Signal()
# Sent by a project, inside the transaction that changed what its runs read. See `runs.scheduling.follow_inputs`.
inputs_changed = Signal()
