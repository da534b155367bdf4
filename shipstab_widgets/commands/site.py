"""`shipstab site` and `shipstab preview`."""

import argparse
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from ..course import lesson_files
from ..errors import InputError
from ..language import ENGLISH, languages
from . import Commands

# The `site` extra, as module: package.
_NEEDS = {
    "markdown_it": "markdown-it-py",
    "math_core": "math-core",
    "mdit_py_plugins": "mdit-py-plugins",
    "pygments": "pygments",
    "ziamath": "ziamath",
}


def register(commands: Commands) -> None:
    site = commands.add_parser("site", help="write the course as web pages, for any web server")
    site.add_argument("folder", metavar="DIR", type=Path)
    site.add_argument("--live", action="store_true", help="the lessons run in the reader's browser")
    site.add_argument("--runtime", metavar="DIR", type=Path, help="copy Pyodide from this release, in place of its CDN")
    site.add_argument(
        "--language",
        choices=list(languages()),
        action="append",
        default=[],
        help="the site opens in the first one given, and has a switch to the others and to English",
    )
    site.set_defaults(run=_site)
    preview = commands.add_parser("preview", help="serve a site to this computer alone")
    preview.add_argument("folder", metavar="DIR", type=Path)
    preview.add_argument("--port", metavar="N", type=int, default=8000, help="default: %(default)s")
    preview.set_defaults(run=_preview)


def _site(options: argparse.Namespace) -> None:
    if absent := [package for module, package in _NEEDS.items() if find_spec(module) is None]:
        raise InputError(f"The site needs more packages. Add them with: python -m pip install {' '.join(absent)}")
    if options.runtime and not options.live:
        raise InputError("--runtime is for the live site. Give --live as well.")
    from ..site.pages import save_site, write_site

    codes = list(dict.fromkeys([*options.language, ENGLISH]))
    if options.live:
        from ..site.live.pages import live_files

        save_site(live_files(lesson_files(), options.runtime, codes), options.folder)
        print(f"The live site is in {options.folder.resolve()}. To try it, run: shipstab preview {options.folder}")
    else:
        write_site(lesson_files(), options.folder, codes)
        print(f"Open {(options.folder / 'index.html').resolve()}")


def _preview(options: argparse.Namespace) -> None:
    from ..site.preview import server_for

    with server_for(options.folder, options.port) as server, suppress(KeyboardInterrupt):
        print(f"Open http://127.0.0.1:{server.server_port}/ in your browser. Press Ctrl+C here to stop.", flush=True)
        server.serve_forever()
