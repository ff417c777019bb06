from django.dispatch import Signal

# Sent with `project` inside the transaction that deletes it, before Django's cascade loads any row.
# Other apps drop their large tables here, and their files on commit.
project_deleting = Signal()
# Sent with `project` inside the transaction that creates it.
project_created = Signal()
