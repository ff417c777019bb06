"""A project's language pack: versions, drafts and learning."""
