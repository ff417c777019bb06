from django.urls import include, path

pages = [path("", include("validation.kinds.segmentation.views"))]
api = [path("", include("validation.kinds.segmentation.api"))]
