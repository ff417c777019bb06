from django.urls import include, path

pages = [path("", include("validation.kinds.lemma.views"))]
