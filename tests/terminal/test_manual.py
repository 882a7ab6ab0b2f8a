"""Runs what the README and the manual show, so that they cannot drift from the product."""

import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
ENVIRONMENT = {**os.environ, "PATH": f"{Path(os.environ['LANGRUN']).parent}:{os.environ['PATH']}"}


def shell(command, folder=ROOT):
    return subprocess.run(["bash", "-c", command], cwd=folder, env=ENVIRONMENT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True).stdout


class Manual(unittest.TestCase):
    def test_every_console_block_prints_what_it_shows(self):
        commands = 0
        for page in PAGES:
            with tempfile.TemporaryDirectory() as scratch:
                Path(scratch, "languages").symlink_to(ROOT / "languages")
                for block in re.findall(r"```console\n(.*?)```", page.read_text(), re.S):
                    for command, output in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M):
                        self.assertEqual(shell(command, scratch), output, f"{page.name}: {command}")
                        commands += 1
        self.assertGreater(commands, 10)

    def test_links_lead_somewhere(self):
        for page in PAGES:
            for target in re.findall(r"\]\(([\w./-]+)", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")

    def test_readme_table_and_picture_are_langruns_own(self):
        table = shell("langrun compare plm plsl switchstat tvl ztilde --expr '7/2' --format markdown")
        self.assertIn(table[table.index("| Language") :], PAGES[0].read_text())
        labels = re.compile(r">([^<>]+)</text>")
        picture = shell("langrun analyze --format svg languages/plm/examples/ping_pong.plm")
        self.assertEqual(labels.findall(picture), labels.findall((ROOT / "docs/call-graph.svg").read_text()))

    def test_autograder_marks_a_submission(self):
        script = re.search(r"```sh\n(#!.*?)```", (ROOT / "docs/testing.md").read_text(), re.S)[1]
        with tempfile.TemporaryDirectory() as scratch:
            shutil.copytree(ROOT / "tests/programs/plm", Path(scratch, "source/cases"))
            Path(scratch, "submission").mkdir()
            Path(scratch, "results").mkdir()
            for build, score in [("echo 'langrun --lang plm' >interpreter; chmod +x interpreter", 1), ("rm interpreter; exit 1", 0)]:
                Path(scratch, "submission/build.sh").write_text(build)
                shell(script.replace("/autograder", scratch))
                results = json.loads(Path(scratch, "results/results.json").read_text())
                self.assertEqual({test["score"] for test in results.get("tests", [results])}, {score})

    def test_man_page_and_completion_know_the_options(self):
        page = shell("langrun manual | groff -man -Tascii -P-cbou -ww")
        self.assertIn("--error-pattern", page)
        self.assertNotIn("warning:", page)
        complete = 'source <(langrun manual --format bash); COMP_WORDS=(langrun {0}); COMP_CWORD=3; _langrun langrun {1}; echo "${{COMPREPLY[@]}}"'
        self.assertEqual(shell(complete.format("test --format g", "g --format")), "gradescope\n")
        self.assertEqual(shell(complete.format("hunt x --se", "--se x")), "--seed\n")
        self.assertEqual(shell(complete.format("he", "hu langrun")), "hunt\n")


if __name__ == "__main__":
    unittest.main()
