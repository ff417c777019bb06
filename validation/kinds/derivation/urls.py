from django.urls import include, path

pages = [path("", include(f"validation.kinds.derivation.{name}")) for name in ("nest_views", "pattern_views")]
api = [path("", include(f"validation.kinds.derivation.{name}")) for name in ("nest_api", "pattern_api")]
