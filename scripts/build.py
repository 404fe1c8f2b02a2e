#!/usr/bin/env python3
"""Build the site into dist/."""

import argparse
import shutil

from tooling import DIST
from tooling.environment import set_up
from tooling.files import Files, write_folder
from tooling.site import assemble


def build() -> Files:
    set_up()
    files = assemble()
    shutil.rmtree(DIST, ignore_errors=True)
    write_folder(DIST, files)
    print(f"Built dist/: {len(files)} files, {sum(map(len, files.values())) / 1e6:.1f} MB")
    return files


if __name__ == "__main__":
    argparse.ArgumentParser(description=__doc__).parse_args()
    build()
