"""Uses HTML reports in Chromium as a reviewer would, and prints what it saw as JSON.

Usage: report_in_chromium.py CHROMIUM [--no-webgl] REPORT...

It prints a list with an object for each report, and leaves each one's print-out beside it as a PDF.
"""

import io
import json
import sys
import time
from pathlib import Path

from PIL import Image
from playwright.sync_api import Browser, Page, sync_playwright

QUIET = [
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]
SOFTWARE_WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"]

# Pairs of labels in one drawing whose boxes overlap, without the space above and below the glyphs.
COLLISIONS = """() => [...document.querySelectorAll("svg")].flatMap((svg) => {
  const labels = [...svg.querySelectorAll("text")].map((t) => [t.textContent, t.getBBox()]);
  const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < 9;
  return labels.flatMap(([name, box], i) =>
    labels.slice(0, i).filter(([, other]) => overlap(box, other)).map(([n]) => `${name} on ${n}`));
})"""


def picture(page: Page) -> Image.Image:
    """The 3D view, once it has been drawn."""
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    return Image.open(io.BytesIO(page.locator("canvas").screenshot())).convert("RGB")


def pixels(image: Image.Image) -> list[tuple[int, int, int]]:
    data = image.tobytes()
    return list(zip(data[0::3], data[1::3], data[2::3], strict=True))


def highlighted(image: Image.Image) -> list[tuple[int, int]]:
    """Where the picture has the selection's magenta, above the inspector."""
    top = image.crop((0, 0, image.width, int(0.44 * image.height)))
    return [
        (i % image.width, i // image.width)
        for i, (red, green, blue) in enumerate(pixels(top))
        if red > 160 and green < 50 and 85 < blue < 140
    ]


def inspected(page: Page) -> dict[str, str]:
    return {
        "name": page.locator("#inspector h3").text_content() or "",
        "globalId": page.locator("#inspector code").text_content() or "",
        "text": page.locator("#inspector").inner_text(),
    }


def view(page: Page) -> dict[str, object]:
    first = picture(page)
    page.click("[data-mode=loss]")
    by_loss = picture(page)
    frame = page.locator("canvas").bounding_box()
    assert frame
    page.mouse.move(frame["x"] + 200, frame["y"] + 200)
    page.mouse.down()
    page.mouse.move(frame["x"] + 230, frame["y"] + 210)
    page.mouse.up()
    orbited = picture(page)
    page.mouse.wheel(0, -300)
    return {
        "colouredPixels": sum(max(pixel) - min(pixel) > 50 for pixel in pixels(first)),
        "recolours": by_loss != first,
        "orbits": orbited != by_loss,
        "zooms": picture(page) != orbited,
    }


def select_both_ways(page: Page) -> dict[str, object]:
    """Clicks the governing outlet's row, clears the selection, then clicks where it was shown."""
    row = page.locator(".outlets tr.governing:visible")
    start = time.monotonic()
    row.click()
    spots = highlighted(picture(page))
    seen: dict[str, object] = {
        "selectSeconds": time.monotonic() - start,
        "highlightedPixels": len(spots),
        "fromRow": inspected(page),
    }
    page.keyboard.press("Escape")
    seen["highlightedAfterEscape"] = len(highlighted(picture(page)))
    if page.locator(".outlets .pager:visible").count():
        page.locator(".outlets [data-step='1']:visible").click()
        seen["secondPage"] = page.locator(".outlets output:visible").inner_text()
    if spots:
        x, y = (sum(axis) / len(spots) for axis in zip(*spots, strict=True))
        page.locator("canvas").click(position={"x": x, "y": y})
        seen["fromView"] = inspected(page)
        seen["markedRows"] = page.locator(".outlets tr.governing.selected:visible").count()
    return seen


def without_view(page: Page) -> dict[str, object]:
    page.locator(".outlets tr.governing:visible").click()
    return {"fallback": page.locator(".fallback").is_visible(), "fromRow": inspected(page)}


def visit(browser: Browser, report: Path, webgl: bool) -> dict[str, object]:
    page = browser.new_page(viewport={"width": 1280, "height": 720})
    page.set_default_timeout(120_000)
    requests: list[str] = []
    errors: list[str] = []
    page.on("request", lambda request: requests.append(request.url))
    page.on("console", lambda line: errors.append(line.text) if line.type == "error" else None)
    page.on("pageerror", lambda error: errors.append(str(error)))
    start = time.monotonic()
    page.goto(report.as_uri())
    page.wait_for_selector("html.ready")
    seen: dict[str, object] = {"openSeconds": time.monotonic() - start}
    seen |= view(page) | select_both_ways(page) if webgl else without_view(page)
    seen["elements"] = page.evaluate("document.querySelectorAll('*').length")
    seen["injected"] = page.locator("img, [onerror], main script").count()
    seen["text"] = page.locator("main").inner_text()
    page.emulate_media(media="print")
    seen["collisions"] = page.evaluate(COLLISIONS)
    page.pdf(path=report.with_suffix(".pdf"), prefer_css_page_size=True)
    own = (report.as_uri(), "blob:", "data:")
    seen["requests"] = [url for url in requests if not url.startswith(own)]
    seen["errors"] = errors
    page.close()
    return seen


def main() -> None:
    chromium, *rest = sys.argv[1:]
    webgl = "--no-webgl" not in rest
    reports = [Path(name).resolve() for name in rest if name != "--no-webgl"]
    flags = QUIET + (SOFTWARE_WEBGL if webgl else ["--disable-3d-apis"])
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=flags)
        print(json.dumps([visit(browser, report, webgl) for report in reports]))
        browser.close()


if __name__ == "__main__":
    main()
