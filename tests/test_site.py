"""The built site, its headers, and the script that serves it."""

import json
import re
import subprocess
import sys
from hashlib import sha256
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest

from tooling import DIST, ROOT
from tooling.files import read_folder
from tooling.runtime import micropip_wheel, precompile_library
from tooling.server import headers_for
from tooling.site import assemble, d3_url


@pytest.fixture(scope="module")
def files():
    return assemble()


def test_the_service_worker_lists_every_other_file(files):
    release, _ = json.JSONDecoder().raw_decode(files["sw.js"].decode(), len("const RELEASE = "))
    others = {path: data for path, data in files.items() if path != "sw.js"}
    assert release["files"] == {path: sha256(data).hexdigest() for path, data in others.items()}


def test_the_library_compiles_to_the_same_bytes_every_time(files, tmp_path):
    # Otherwise every deployment would make every visitor download Pyodide again.
    precompile_library(micropip_wheel(), tmp_path / "again.zip")
    (built,) = (data for path, data in files.items() if path.endswith("python_stdlib.zip"))
    assert sha256((tmp_path / "again.zip").read_bytes()).digest() == sha256(built).digest()


def test_only_paths_named_after_their_content_are_cached_for_good(files):
    for path in files:
        is_versioned = bool(re.match(r"static/[^/]+-[0-9a-f]{12}/", path))
        assert ("immutable" in headers_for(path)["Cache-Control"]) == is_versioned
    (wasm,) = (path for path in files if path.endswith(".wasm"))
    assert headers_for(wasm)["Content-Type"] == "application/wasm"


def test_the_policy_allows_no_script_but_the_sites_and_the_pinned_d3(files):
    policy = headers_for("index.html")["Content-Security-Policy"]
    rules = {name: sources for name, *sources in map(str.split, policy.split(";"))}
    assert rules["default-src"] == ["'none'"]
    assert rules["script-src"] == ["'self'", "'wasm-unsafe-eval'", d3_url()]
    assert rules["connect-src"] == ["'self'"]
    assert re.findall(rb"<script(?! src)", files["index.html"]) == []


def test_the_licenses_come_with_the_site(files):
    text = files["licenses.txt"].decode()
    phrases = (
        "MIT License",
        "Mike Bostock",
        "Mozilla Public License",
        "PYTHON SOFTWARE FOUNDATION",
    )
    assert all(phrase in text for phrase in (*phrases, "Pyodide", "micropip"))


def test_serve_builds_dist_and_serves_it(files):
    command = [sys.executable, ROOT / "scripts" / "serve.py", "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            url = next(line.split()[1] for line in server.stdout if line.startswith("Serving"))
            fetch = build_opener(ProxyHandler({})).open
            with fetch(url) as response:
                assert response.read() == files["index.html"]
                assert response.headers["Cross-Origin-Embedder-Policy"] == "require-corp"
            with pytest.raises(HTTPError, match="404"):
                fetch(f"{url}missing.js")
        finally:
            server.terminate()
    assert read_folder(DIST) == files
