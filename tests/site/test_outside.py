"""What other programs make of the site and of its instructions."""

import gzip
import re
import subprocess
import sys
from urllib.request import ProxyHandler, build_opener

import pytest
import yaml

from handbook import engine
from handbook.config import EDITIONS, ROOT

README = (ROOT / "README.md").read_text("utf-8")


def test_no_instruction_activates_an_environment():
    """PowerShell's default policy blocks the script, and the next command would then install globally."""
    pages = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *(ROOT / "docs").rglob("*.md")]
    assert [page.name for page in pages if re.search(r"[\\/]activate", page.read_text("utf-8"))] == []


def test_the_windows_job_follows_the_readme():
    jobs = yaml.safe_load((ROOT / ".github/workflows/tests.yml").read_text("utf-8"))["jobs"]
    commands = [step["run"] for step in jobs["windows"]["steps"] if "run" in step]
    assert len(commands) == 3 and set(commands) <= set(README.splitlines())


def test_the_root_sitemap_lists_every_edition(tmp_path):
    for lang, edition in EDITIONS.items():
        (built := tmp_path / lang / "site").mkdir(parents=True)
        (built / "sitemap.xml").write_text(f"<urlset><url>\n<loc>/{edition.folder}a/</loc></url></urlset>")
    (tmp_path / "shared").mkdir()
    engine.assemble(tmp_path, list(EDITIONS), tmp_path / "out")
    joined = (tmp_path / "out" / "sitemap.xml").read_bytes()
    assert re.findall(rb"<loc>(.*?)</loc>", joined) == [b"/a/", b"/zh-Hans/a/", b"/zh-Hant/a/"]
    assert gzip.decompress((tmp_path / "out" / "sitemap.xml.gz").read_bytes()) == joined


def test_indentation_is_dropped_but_not_from_code():
    page = b"<p>a\n\n    b</p>\n  <pre>if x:\n    y</pre>\n  <p>c</p>"
    assert engine._unindented(page) == b"<p>a\nb</p>\n<pre>if x:\n    y</pre>\n<p>c</p>"


@pytest.mark.parametrize("folder", ["", "zh-Hant/"])
def test_a_page_names_its_translations(tab, site_url, folder):
    tab.goto(f"{folder}use/hosting/")
    links = tab.eval_on_selector_all(
        "link[rel~=alternate]", "all => all.map(link => [link.hreflang, link.href])"
    )
    assert dict(links) == {lang: f"{site_url}{each.folder}use/hosting/" for lang, each in EDITIONS.items()}


def test_serve_sends_scripts_as_scripts_whatever_the_system_says(tmp_path):
    (tmp_path / "index.html").write_text("")
    (tmp_path / "a.js").write_text("")
    wrong = "import mimetypes, runpy; mimetypes.add_type('text/plain', '.js'); "
    wrong += "runpy.run_module('handbook', run_name='__main__')"
    command = [sys.executable, "-c", wrong, "serve", tmp_path]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\S+", server.stdout.readline())[0]
            with build_opener(ProxyHandler({})).open(address + "a.js") as answer:
                assert answer.headers.get_content_type() == "text/javascript"
        finally:
            server.kill()
