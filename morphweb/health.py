from contextlib import suppress

from django.contrib.auth.decorators import login_not_required
from django.db import Error as DatabaseError
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from acquisition.jobs.health import broker_answers, worker_is_alive
from morphweb.database_watch import silence


@login_not_required
@never_cache
@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    checks = {"database": False, "worker": False}
    if not silence.is_set():
        with suppress(DatabaseError):
            checks = {"database": True, "worker": worker_is_alive()}
    checks["broker"] = broker_answers()
    return JsonResponse(checks, status=200 if all(checks.values()) else 503)
