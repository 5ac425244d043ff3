"""Recalculates workbooks in a private, headless LibreOffice, with WEBSERVICE calls allowed.

Usage: recalc.py FOLDER LOCALE, with a Python that has LibreOffice's uno module. FOLDER is scratch
space. Each line of input is a job in JSON, and each is answered by a line, "OK" or "ERROR: ...":

    {"source": "in.xlsx", "target": "out.xlsx", "pdf": "out.pdf", "inputs": {"in_x": 65}}

An input is a defined name. A list fills a named column from its top, and null clears a cell.
The workbook is opened and edited as a user would: nothing forces a full recalculation.
"""

import contextlib
import importlib
import json
import shutil
import subprocess
import sys
import time
import uuid
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.sax.saxutils import escape

uno: Any = importlib.import_module("uno")

FULL_UPDATE = 3
ALL_CONTENTS = 1 | 2 | 4 | 16
SECONDS_TO_START = 180


def properties(**values: object) -> tuple[Any, ...]:
    structs = []
    for name, value in values.items():
        struct = uno.createUnoStruct("com.sun.star.beans.PropertyValue")
        struct.Name, struct.Value = name, value
        structs.append(struct)
    return tuple(structs)


def write_profile(profile: Path, trusted: Path, locale: str) -> None:
    """Links update only in a trusted folder, and only when the setting says always."""
    settings = [
        ("Office.Calc/Content/Update", "Link", "0"),
        ("Office.Common/Security/Scripting", "SecureURL", f"<it>{escape(trusted.as_uri())}</it>"),
        ("Setup/L10N", "ooSetupSystemLocale", escape(locale)),
    ]
    items = "".join(
        f'<item oor:path="/org.openoffice.{path}"><prop oor:name="{name}" oor:op="fuse">'
        f"<value>{value}</value></prop></item>"
        for path, name, value in settings
    )
    (profile / "user").mkdir(parents=True)
    (profile / "user" / "registrymodifications.xcu").write_text(
        f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>',
        encoding="utf-8",
    )


def connect(pipe: str, process: "subprocess.Popen[bytes]") -> Any:
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
    not_yet = uno.getClass("com.sun.star.connection.NoConnectException")
    deadline = time.monotonic() + SECONDS_TO_START
    while process.poll() is None and time.monotonic() < deadline:
        try:
            remote = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return remote.ServiceManager.createInstance("com.sun.star.frame.Desktop")
        except not_yet:
            time.sleep(0.1)
    raise RuntimeError("LibreOffice did not start")


@contextlib.contextmanager
def office(profile: Path) -> Iterator[Any]:
    pipe = "jointure" + uuid.uuid4().hex
    command = ["soffice", f"-env:UserInstallation={profile.as_uri()}", "--headless"]
    command += ["--norestore", "--nodefault", f"--accept=pipe,name={pipe};urp;"]
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(command, stdin=quiet, stdout=quiet, stderr=quiet)
    try:
        desktop = connect(pipe, process)
        try:
            yield desktop
        finally:
            with contextlib.suppress(Exception):  # The bridge often drops before it replies.
                desktop.terminate()
                process.wait(20)
    finally:
        process.kill()


def enter(document: Any, name: str, content: object) -> None:
    if not document.NamedRanges.hasByName(name):
        raise LookupError(f"the workbook has no name {name}")
    cells = document.NamedRanges.getByName(name).getReferredCells()
    for row, value in enumerate(content if isinstance(content, list) else [content]):
        cell = cells.getCellByPosition(0, row)
        if value is None or value == "":
            cell.clearContents(ALL_CONTENTS)
        elif not isinstance(value, str):
            cell.setValue(value)
        elif value.startswith("="):
            cell.setFormula(value)
        else:
            cell.setString(value)


def run(desktop: Any, trusted: Path, job: dict[str, Any]) -> None:
    copy = trusted / f"{uuid.uuid4().hex}.xlsx"
    shutil.copyfile(job["source"], copy)
    opening = properties(Hidden=True, UpdateDocMode=FULL_UPDATE)
    document = desktop.loadComponentFromURL(copy.as_uri(), "_blank", 0, opening)
    if document is None:
        raise RuntimeError(f"LibreOffice cannot open {job['source']}")
    try:
        document.enableAutomaticCalculation(False)
        for name, content in job.get("inputs", {}).items():
            enter(document, name, content)
        document.enableAutomaticCalculation(True)
        document.calculate()
        for key, kind in (("target", "Calc MS Excel 2007 XML"), ("pdf", "calc_pdf_Export")):
            if key in job:
                document.storeToURL(Path(job[key]).resolve().as_uri(), properties(FilterName=kind))
    finally:
        document.close(True)


def main(folder: Path, locale: str) -> None:
    trusted = folder / "trusted"
    trusted.mkdir(parents=True)
    write_profile(folder / "profile", trusted, locale)
    with office(folder / "profile") as desktop:
        for line in sys.stdin.buffer:
            try:
                run(desktop, trusted, json.loads(line))
                print("OK", flush=True)
            except Exception as error:
                print(f"ERROR: {error!a}", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), sys.argv[2])
