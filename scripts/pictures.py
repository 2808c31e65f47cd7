"""Draw the README's pictures again: python -m scripts.pictures"""

import shlex
import subprocess
import sys
import tempfile
from io import BytesIO
from pathlib import Path

import pypdfium2
from PIL import Image
from playwright.sync_api import expect, sync_playwright

from tests.site.browsing import CHROMIUM, QUIET, answer, visiting

ROOT = Path(__file__).resolve().parents[1]
SCALE, BORDER, GREYS = 80 / 72, 4, 16
SITE_WIDTH, SITE_COLOURS = 860, 256


def two_pages(pdf: Path) -> Image.Image:
    document = pypdfium2.PdfDocument(pdf.read_bytes())
    pages = [document[n].render(scale=SCALE).to_pil() for n in (0, 1)]
    width, height = (size + 2 * BORDER for size in pages[0].size)
    spread = Image.new("L", (2 * width, height), "silver")
    for place, page in enumerate(pages):
        spread.paste(page, (place * width + BORDER, BORDER))
    return spread.quantize(GREYS)


def practice_page(html: Path) -> Image.Image:
    """A student puts the axis at mid-depth, and goes on from there."""
    site = html.parents[1].as_uri()
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        with visiting(browser, site, f"/{html.parent.name}/{html.name}", SITE_WIDTH) as page:
            axis, inertia = page.locator("form label").all_inner_texts()[:2]
            expect(answer(page, axis, "193.5")).to_contain_text("mid-depth")
            expect(answer(page, inertia, "190000 cm4")).to_contain_text("Right, given")
            page.get_by_text("Hint for (a)").click()
            page.evaluate("scrollTo(0, 0)")
            foot = page.locator(".part").nth(2).bounding_box()["y"]
            clip = {"x": 0, "y": 0, "width": SITE_WIDTH, "height": foot}
            png = page.screenshot(full_page=True, clip=clip)
    return Image.open(BytesIO(png)).convert("RGB").quantize(SITE_COLOURS)


PICTURES = {
    "solution": (two_pages, "solutions.pdf", "--template flexure/overhang -n 1 --seed 3"),
    "sheet": (two_pages, "questions.pdf", "sheet genprobs/starters/sheet.toml"),
    "site": (
        practice_page,
        "site/1-tutorial-3/01.html",
        "--template composite/one-plate -n 1 --seed 1 --title 'Tutorial 3' --format html",
    ),
}


def main() -> None:
    for name, (draw, file, arguments) in PICTURES.items():
        with tempfile.TemporaryDirectory() as folder:
            command = [sys.executable, "-m", "genprobs", *shlex.split(arguments), "-o", folder]
            subprocess.run(command, cwd=ROOT, check=True)
            picture = draw(Path(folder) / file)
        picture.save(ROOT / "output/sample" / f"{name}.png", optimize=True)


if __name__ == "__main__":
    main()
