"""The queue, leases and verdicts, for any kind of card."""
