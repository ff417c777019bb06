# Sourced by the scripts beside it. Sets $root and $python, and defines ensure_environment.

root=$(CDPATH= cd -- "$(dirname -- "$0")/.." && pwd -P)
python=$root/.venv/bin/python

fail() {
    echo "morphweb: $1" >&2
    exit 1
}

make_venv() {
    for candidate in ${PYTHON:+"$PYTHON"} python3 python3.13 python3.12 python3.11 python3.14 python; do
        if "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            "$candidate" -m venv "$root/.venv" >&2 ||
                fail "cannot make .venv; on Debian and Ubuntu, install python3-venv"
            return
        fi
    done
    fail "Python 3.11 or newer is needed; put it on PATH or name it in PYTHON"
}

pip_install() {
    (cd "$root" && "$python" -m pip install --quiet --disable-pip-version-check --prefer-binary \
        --constraint requirements.txt "$@" >&2)
}

# ensure_environment EXTRAS: install Morphweb with these extras into .venv, unless that is done and still current.
ensure_environment() {
    if [ ! -x "$python" ] || [ ! -e "$root/.venv/bin/pip" ]; then
        make_venv
        rm -f "$root"/.venv/installed-*
    fi
    stamp=$root/.venv/installed-$1
    wanted="$root $(cat "$root/requirements.txt" "$root/pyproject.toml" | cksum)"
    if [ "$(cat "$stamp" 2>/dev/null)" != "$wanted" ]; then
        echo "Installing packages into .venv; the first time takes a minute or two." >&2
        # Where mwparserfromhell has no wheel, it has a slower pure-Python form. A `cc` is no proof that C can be built.
        pip_install mwparserfromhell 2>/dev/null || export WITH_EXTENSION=0
        pip_install --editable ".[$1]" || fail "pip could not install the packages"
        printf '%s\n' "$wanted" >"$stamp"
    fi
}
