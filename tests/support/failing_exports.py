"""The site for gunicorn, but an export breaks off halfway if the request has the header `X-Fault`."""

import os
import signal
import threading

from morphweb.wsgi import application as site
from validation.publishing.exports import Export

_request = threading.local()
_content = Export._content


def _failing(export, selection):
    whole = b"".join(_content(export, selection))
    yield whole[: len(whole) // 2]
    if _request.fault == "kill":
        os.kill(os.getpid(), signal.SIGKILL)
    if _request.fault == "error":
        raise RuntimeError("The test asked for this.")
    yield whole[len(whole) // 2 :]


Export._content = _failing


def application(environ, start_response):
    _request.fault = environ.get("HTTP_X_FAULT")
    return site(environ, start_response)
