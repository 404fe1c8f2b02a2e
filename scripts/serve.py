#!/usr/bin/env python3
"""Set up, build and serve the site on 127.0.0.1."""

import argparse
import sys
from contextlib import suppress

from build import build
from tooling.server import SiteServer


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--port", type=int, default=8000, help="0 takes any free one")
    port = parser.parse_args().port
    files = build()
    try:
        server = SiteServer(files, port)
    except (OSError, OverflowError) as error:
        sys.exit(f"Cannot serve on port {port} ({error}). Choose another with --port.")
    print(f"Serving {server.url} (Ctrl-C stops it)", flush=True)
    with server:
        server.serve_forever()


if __name__ == "__main__":
    with suppress(KeyboardInterrupt):
        main()
