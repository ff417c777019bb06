"""Left to itself, kombu sends the password of a `rediss://` address to whoever answers, under any certificate."""

from urllib.parse import parse_qsl, urlencode


def with_verification(url: str) -> str:
    """The certificate and its host name are checked, unless the address says otherwise."""
    if not url.lower().startswith("rediss://"):
        return url
    address, _, query = url.partition("?")
    options = {"ssl_cert_reqs": "required", **dict(parse_qsl(query))}
    options.setdefault("ssl_check_hostname", "false" if options["ssl_cert_reqs"] in ("none", "CERT_NONE") else "true")
    return f"{address}?{urlencode(options)}"
