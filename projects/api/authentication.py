from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.authentication import SessionScheme
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework import authentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied
from rest_framework.request import Request

from projects.models import ApiToken, User
from projects.services.tokens import use_token


class TokenAuthentication(authentication.TokenAuthentication):
    """`Authorization: Token mw_...`, looked up by its digest."""

    def authenticate_credentials(self, key: str) -> tuple[User, ApiToken]:
        token = use_token(key)
        if token is None:
            raise AuthenticationFailed(_("This token is unknown or has been revoked."))
        return token.user, token


class SessionAuthentication(authentication.SessionAuthentication):
    """A page's own requests. The code tells a stale page from a refusal of what it sent."""

    def enforce_csrf(self, request: Request) -> None:
        try:
            super().enforce_csrf(request)
        except PermissionDenied as error:
            raise PermissionDenied({"detail": error.detail, "code": "stale_csrf_token"}) from None


class OwnSessionScheme(SessionScheme):
    target_class = "projects.api.authentication.SessionAuthentication"


class TokenScheme(OpenApiAuthenticationExtension):
    target_class = TokenAuthentication
    name = "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {
            "type": "apiKey",
            "in": "header",
            "name": "Authorization",
            "description": "The word `Token`, a space, and a token from the account page or from `morphweb token`.",
        }
