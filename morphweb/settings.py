"""Django settings, all read from the environment. docs/server.md lists the variables."""

import os
import secrets
from pathlib import Path
from typing import Any

import dj_database_url

from acquisition.engine.formats.limits import MAX_FILE_BYTES, MEGABYTE
from acquisition.engine.language import built_in_codes, load_language
from morphweb.broker_address import with_verification
from morphweb.bucket import bucket_storage
from morphweb.database_watch import WatchedConnection

PACKAGE = Path(__file__).resolve().parent
# A wheel carries templates, static files and translations inside the package; a checkout has them beside it.
ASSETS = PACKAGE if (PACKAGE / "templates").is_dir() else PACKAGE.parent
DATA_FOLDER = Path(os.environ.get("MORPHWEB_DATA", "data")).resolve()

# A key that dies with the process is enough for commands and checks. `wsgi.py` refuses to serve with one.
SECRET_KEY = os.environ.get("MORPHWEB_SECRET_KEY") or secrets.token_urlsafe(50)
DEBUG = False
ALLOWED_HOSTS = ["127.0.0.1", "localhost", "[::1]", *os.environ.get("MORPHWEB_HOSTS", "").replace(",", " ").split()]

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "django.contrib.humanize",
    "django.contrib.postgres",
    "django_htmx",
    "rest_framework",
    "drf_spectacular",
    "projects",
    "acquisition",
    "validation",
    "morphweb",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "projects.middleware.ContentSecurityPolicyMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "morphweb.faults.UploadLimitMiddleware",
    "morphweb.faults.SilentDatabaseMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "projects.middleware.UserLanguageMiddleware",
    "projects.middleware.SignInRequiredMiddleware",
    "projects.middleware.RefuseNulMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]
ROOT_URLCONF = "morphweb.urls"
WSGI_APPLICATION = "morphweb.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ],
            # A kind's `tags.py` is loaded by the kind's name.
            "libraries": {
                tags.parent.name: f"validation.kinds.{tags.parent.name}.tags"
                for tags in PACKAGE.parent.glob("validation/kinds/*/tags.py")
            },
        },
    }
]

DATABASES: dict[str, Any] = {"default": dj_database_url.config(default="postgresql:///morphweb")}
# Only the statements of `projects.sql` are ever prepared.
DATABASES["default"].setdefault("OPTIONS", {})["prepare_threshold"] = 1
if os.environ.get("MORPHWEB_ROLE") == "web":
    # A pool's threads do not survive the fork of a Celery child, so only the web process has one.
    DATABASES["default"]["OPTIONS"]["pool"] = {
        "min_size": 2,
        "max_size": 16,
        "timeout": 5,
        # Else the pauses between its attempts grow to minutes, and outlast the fault.
        "reconnect_timeout": 3,
        "connection_class": WatchedConnection,
    }
    DATABASES["default"]["CONN_HEALTH_CHECKS"] = True
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "projects.User"
AUTHENTICATION_BACKENDS = ["projects.sessions.UserBackend"]
SESSION_ENGINE = "projects.sessions"
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "login"
CSRF_FAILURE_VIEW = "projects.views.errors.stale_form"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]

HTTPS = os.environ.get("MORPHWEB_HTTPS", "").lower() in {"1", "true", "yes"}
# How many reverse proxies in front add to X-Forwarded-For. HTTPS implies one: gunicorn here speaks plain HTTP.
TRUSTED_PROXIES = int(os.environ.get("MORPHWEB_PROXIES") or HTTPS)
if HTTPS:
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

# Without a mail server, passwords are reset by an admin's link only.
EMAIL_HOST = os.environ.get("MORPHWEB_EMAIL_HOST", "")
EMAIL_PORT = int(os.environ.get("MORPHWEB_EMAIL_PORT") or 587)
EMAIL_HOST_USER = os.environ.get("MORPHWEB_EMAIL_USER", "")
EMAIL_HOST_PASSWORD = os.environ.get("MORPHWEB_EMAIL_PASSWORD", "")
EMAIL_USE_SSL = EMAIL_PORT == 465
EMAIL_USE_TLS = EMAIL_PORT == 587 or (bool(EMAIL_HOST_USER) and not EMAIL_USE_SSL)
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = os.environ.get("MORPHWEB_EMAIL_FROM") or EMAIL_HOST_USER or "morphweb@localhost"

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("uk", "Українська"), ("cs", "Čeština"), ("sk", "Slovenčina"), ("ru", "Русский")]
LOCALE_PATHS = [ASSETS / "locale"]
TIME_ZONE = os.environ.get("MORPHWEB_TIME_ZONE", "UTC")
USE_TZ = True
PROJECT_LANGUAGES = {code: load_language(code).name for code in built_in_codes()}

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static"]
WHITENOISE_USE_FINDERS = True
MEDIA_ROOT = DATA_FOLDER / "files"
STORAGES: dict[str, Any] = {
    "default": {"BACKEND": "acquisition.stores.folder_storage.FolderStorage", "OPTIONS": {"allow_overwrite": True}},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
if os.environ.get("MORPHWEB_S3_BUCKET"):
    STORAGES["default"] = bucket_storage(os.environ)
PUBLIC_REQUESTS_A_MINUTE = int(os.environ.get("MORPHWEB_PUBLIC_RATE") or 300)
MAX_UPLOAD_BYTES = min(int(os.environ.get("MORPHWEB_UPLOAD_MB") or 0) * MEGABYTE or MAX_FILE_BYTES, MAX_FILE_BYTES)

CELERY_BROKER_URL = with_verification(os.environ.get("REDIS_URL", "redis://localhost:6379/0"))
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
# A request must not hang on a dead broker: jobs are rows, and a worker sends again what was lost.
CELERY_TASK_PUBLISH_RETRY = False
CELERY_BROKER_TRANSPORT_OPTIONS = {"max_retries": 0, "socket_timeout": 2, "socket_connect_timeout": 2}
CELERY_WORKER_MAX_MEMORY_PER_CHILD = 1_500_000

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "projects.api.authentication.TokenAuthentication",
        "projects.api.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": [
        "projects.api.parsers.StorableJSONParser",
        "rest_framework.parsers.FormParser",
        "rest_framework.parsers.MultiPartParser",
    ],
    "DEFAULT_PAGINATION_CLASS": "projects.api.pagination.Pages",
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "acquisition.web.errors.handle",
}
SPECTACULAR_SETTINGS: dict[str, Any] = {
    "TITLE": "Morphweb",
    "VERSION": "1",
    "COMPONENT_SPLIT_REQUEST": True,
    # Clients that are generated from the schema use these names, so they must not change as fields are added.
    "ENUM_NAME_OVERRIDES": {
        "KindsEnum": "validation.review.api.KIND_NAMES",
        "VerdictVerdictEnum": "validation.review.models.Verdict.Value",
    },
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
}
