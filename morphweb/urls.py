from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView

import acquisition.urls
import validation.urls
from morphweb.health import healthz

urlpatterns = [
    path("healthz", healthz, name="healthz"),
    path("api/schema/", SpectacularAPIView.as_view(), name="schema"),
    path("api/v1/", include("projects.api.urls")),
    path("api/v1/projects/<slug:slug>/", include(acquisition.urls.api + validation.urls.api)),
    path("api/v1/dictionaries/<slug:slug>/", include("validation.publishing.dictionary.api")),
    path("", include("projects.urls")),
    path("d/<slug:slug>/", include("validation.publishing.dictionary.views")),
    path("p/<slug:slug>/", include(acquisition.urls.pages + validation.urls.pages)),
]

handler400 = "projects.views.errors.bad_request"
handler403 = "projects.views.errors.forbidden"
handler404 = "projects.views.errors.not_found"
handler500 = "morphweb.faults.server_error"
