"""The versions and hardware behind a run's numbers."""

import os
import platform
import re
import subprocess
import zipfile
from importlib.metadata import version
from pathlib import Path

from project import JAR, ROOT

LIBRARIES = {
    "mcondg": "org.mcondg/mcondg",
    "Hipparchus": "org.hipparchus/hipparchus-core",
    "Tablesaw": "tech.tablesaw/tablesaw-core",
    "XChart": "org.knowm.xchart/xchart",
}


def facts() -> dict[str, str]:
    """Each fact under its label, leaving out those that this system cannot supply."""
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    found = {
        "Libraries": _libraries(),
        "Commit": _output("git", "describe", "--always", "--dirty") if _is_checkout() else "",
        "Java": _output("java", "--version").partition("\n")[0],
        "Kernel": f"JJava {version('jjava')}",
        "Processor": f"{_processor()}, {os.cpu_count()} logical cores",
        "Memory": f"{memory / 2**30:.0f} GiB",
        "System": f"{platform.system()} on {platform.machine()}",
    }
    return {name: value for name, value in found.items() if value}


def _is_checkout() -> bool:
    return (ROOT / ".git").exists()


def _libraries() -> str:
    def packed(jar: zipfile.ZipFile, artifact: str) -> str:
        properties = jar.read(f"META-INF/maven/{artifact}/pom.properties").decode()
        return _find(r"^version=(\S+)", properties)

    with zipfile.ZipFile(JAR) as jar:
        return ", ".join(f"{name} {packed(jar, artifact)}" for name, artifact in LIBRARIES.items())


def _processor() -> str:
    linux = Path("/proc/cpuinfo")
    if linux.exists():
        return _find(r"^model name\s*: (.+)", linux.read_text("utf-8")) or platform.machine()
    return _output("sysctl", "-n", "machdep.cpu.brand_string") or platform.machine()


def _find(pattern: str, text: str) -> str:
    match = re.search(pattern, text, re.MULTILINE)
    return match[1] if match else ""


def _output(*command: str) -> str:
    try:
        done = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
    except OSError:
        return ""
    return done.stdout.strip()
