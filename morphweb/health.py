from django.contrib.auth.decorators import login_not_required
from django.db import Error as DatabaseError
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from acquisition.jobs.health import broker_answers, worker_is_alive


@login_not_required
@never_cache
@require_safe
def healthz(request: HttpRequest) -> JsonResponse:
    try:
        checks = {"database": True, "worker": worker_is_alive()}
    except DatabaseError:
        checks = {"database": False, "worker": False}
    checks["broker"] = broker_answers()
    return JsonResponse(checks, status=200 if all(checks.values()) else 503)
