"""Before the runtime is ready, and without a network."""

import json
import shutil

from playwright.sync_api import expect

from handbook.browser import serve

LOADING = 120_000


def test_the_opening_result_needs_no_script_and_gives_way_to_a_link(tab, fresh):
    tab.route("**/calculator/axis.js", lambda route: route.fulfill(body="", content_type="text/javascript"))
    tab.goto("calculator/")
    expect(tab.locator(".calc-first")).to_contain_text("3000 min⁻¹")  # 100 mm/s on a 2 mm lead
    expect(tab.locator(".calc-first")).to_be_visible()
    tab.goto("calculator/" + fresh.fragment({"title": "mine"}))
    tab.reload()
    expect(tab.locator(".calc-first")).to_be_hidden()


def test_typing_while_the_runtime_loads_or_fails_loses_nothing(fresh):
    page, held = fresh.page, []
    page.context.route("**/pyodide.asm.wasm", lambda route: held.append(route))
    with page.context.expect_event("request", lambda request: request.url.endswith(".wasm")):
        page.goto("calculator/")
    expect(page.locator(".calc-result[data-state=stored] .calc-verdict")).to_contain_text("pass")
    fresh.field("motion.speed").fill("50")
    fresh.field("guide.blocks_per_rail").select_option("3")
    expect(page.locator(".calc-result")).to_have_attribute("data-state", "busy")
    held[0].fulfill(status=404)
    expect(page.locator(".calc-runtime")).to_contain_text("pyodide.asm.wasm: HTTP 404")
    page.context.unroute("**/pyodide.asm.wasm")
    fresh.press("Try again")
    expect(page.get_by_role("progressbar")).to_be_visible()
    expect(fresh.field("guide.part")).to_have_value("HSR15A3SS+400L-II", timeout=LOADING)
    assert fresh.results()["screw.speed"] == "1500 min⁻¹"
    page.faults.clear()


def test_after_one_visit_it_works_offline_and_picks_up_a_new_release(fresh, site, tmp_path):
    page = fresh.page
    for folder in ("assets", "calculator"):
        shutil.copytree(site / folder, tmp_path / folder)
    shutil.copy(site / "service-worker.js", tmp_path)
    kept = page.locator("[data-offline=ready]")
    with serve(tmp_path, search=False) as url:
        fresh.visit(f"{url}calculator/")
        kept.wait_for(timeout=LOADING)

        script, manifest = tmp_path / "assets/js/calculator/dom.js", tmp_path / "assets/runtime/manifest.json"
        script.write_text(script.read_text("utf-8") + "window.release = 'next';", "utf-8")
        manifest.write_text(
            json.dumps(json.loads(manifest.read_text("utf-8")) | {"release": "next"}), "utf-8"
        )
        page.reload()
        assert page.evaluate("window.release") == "next"
        kept.wait_for(timeout=LOADING)
        assert [name.split()[-1] for name in page.evaluate("caches.keys()")] == ["next"]

    # The server is gone. Connections that it left open get nothing, and the browser's own cache is empty.
    for folder in ("assets", "calculator"):
        shutil.rmtree(tmp_path / folder)
    page.context.set_offline(True)
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    fresh.field("motion.speed").fill("50")
    page.reload()
    assert (fresh.results()["screw.speed"], page.evaluate("window.release")) == ("1500 min⁻¹", "next")
    assert fresh.download("Download the sheet").suggested_filename == "axis.html"
    page.faults.clear()  # The requests went to a server of this test's own.
