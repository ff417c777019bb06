"""A public release as a dictionary site. Nothing here needs a sign-in, and nothing else is shown."""
