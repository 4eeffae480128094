import os
import random
import sys
import tomllib

import pytest

from thkcalc import InputError
from thkcalc._io import files, textfile, tomlfile

TEXT = 'title = "检查台 X 轴, 5 µm"\nstroke = "140 mm"\n'
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs links, devices and pipes")


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_needs_no_guess(codec, end):
    assert textfile.decode(TEXT.replace("\n", end).encode(codec)) == (TEXT, None)


@pytest.mark.parametrize(
    ("codec", "title"),
    [("gbk", title) for title in ("X轴", "检查台", "搬运", "小时", "毫米", "贴片机横梁", "模组")]
    + [("big5", title) for title in ("X軸", "檢查台", "搬運", "公斤", "毫米", "點膠機", "測試", "功能")]
    + [("windows-1252", title) for title in ("5 µm", "20°C", "Größe", "kg·cm²", "Prüfstand Süd", "it’s")],
)
def test_a_short_title_gives_away_its_code_page(codec, title):
    line = f'title = "{title}"\n'
    text, notice = textfile.decode(line.encode(codec))
    assert text == line
    assert all(part in str(notice) for part in (codec, "--encoding", title.split()[-1]))
    assert textfile.decode(line.encode(codec), codec.upper()) == (line, None)


def test_the_only_chinese_may_come_late_in_a_long_file():
    text = "1,2,x\n" * 300_000 + "3,4,滾珠螺桿\n"
    assert textfile.decode(text.encode("big5")).text == text


@pytest.mark.parametrize("text", ["Ось X", "Příliš", "Größe", "λ = 5 µm"])
def test_utf8_in_other_scripts_stays_utf8(text):
    assert textfile.decode(text.encode()) == (text, None)


@pytest.mark.parametrize(
    ("data", "encoding", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", None, "not a plain text file"),
        (b"PK\x03\x04", None, "not a plain text file"),
        (bytes(100), None, "not a plain text file"),
        (b"\xef\xbb\xbfa\nb\xff", None, "line 2"),
        (TEXT.encode("utf-16")[:-1], None, "marked as utf-16"),
        ("\n\n轴".encode("gbk"), "utf-8", "Line 3"),
        (TEXT.encode() + b"\xb5", None, "UTF-8 except for line 3"),
        (b"a", "zlib", "not a known text encoding"),
        (b"a", "unicode_escape", "not a known text encoding"),
        (b"\x81 \x8d ", None, "--encoding"),
    ],
)
def test_what_is_not_text(data, encoding, cause):
    with pytest.raises(InputError, match=cause):
        textfile.decode(data, encoding)


def test_any_bytes_give_text_or_an_input_error():
    chance, read = random.Random(3), 0
    for _ in range(3000):
        data = bytearray(TEXT.encode(chance.choice(["utf-8", "utf-16", "utf-16-be", "gb18030"])))
        for _ in range(chance.randint(1, 4)):
            start = chance.randrange(len(data))
            data[start : start + chance.randint(0, 2)] = chance.randbytes(chance.randint(0, 3))
        try:
            text = textfile.decode(bytes(data)).text
        except InputError:
            continue
        read += 1
        assert "\0" not in text and "\r" not in text and text.encode()
    assert read > 500


def test_files_that_cannot_be_read(tmp_path):
    (tmp_path / "big").write_bytes(b"x" * 2001)
    for name, cause in (
        ("none", "no such file"),
        (".", "folder"),
        ("big", "limit is 2 kB"),
        ("a\0", "no such"),
    ):
        with pytest.raises(InputError, match=cause):
            textfile.read(tmp_path / name, limit=2000)


@posix
def test_endless_and_silent_files_do_not_hang(tmp_path):
    with pytest.raises(InputError, match="too large"):
        textfile.read("/dev/zero", limit=2000)
    os.mkfifo(tmp_path / "pipe")
    assert textfile.read(tmp_path / "pipe", limit=2000).text == ""


def test_a_failed_write_leaves_the_old_file(tmp_path):
    path = tmp_path / "out"
    files.write(path, b"old")
    with pytest.raises(KeyboardInterrupt), files.writing(path) as file:
        file.write(b"half")
        raise KeyboardInterrupt
    with pytest.raises(InputError, match="already exists"):
        files.write(path, b"new", overwrite=False)
    with pytest.raises(InputError, match="folder for this file"):
        files.write(tmp_path / "none" / "out", b"new")
    assert [(item.name, item.read_bytes()) for item in tmp_path.iterdir()] == [("out", b"old")]


@posix
def test_writing_respects_links_and_permissions(tmp_path):
    source, soft, hard, fresh = (tmp_path / name for name in "abcd")
    source.write_bytes(b"design")
    soft.symlink_to(source)
    hard.hardlink_to(source)
    for path in (source, soft, hard):
        with pytest.raises(InputError, match="input file"):
            files.write(path, b"sheet", inputs=[source])
    files.write(fresh, b"")
    assert fresh.stat().st_mode == source.stat().st_mode
    source.chmod(0o640)
    files.write(soft, b"new")
    assert (soft.is_symlink(), source.read_bytes(), source.stat().st_mode & 0o777) == (True, b"new", 0o640)


def test_full_width_syntax_is_repaired_and_strings_are_not():
    typed = '［motion］\u3000＃ “note”\nat\xa0＝\u3000["1，＃"，"“Ｘ”"]\nrate = －６\n'
    assert tomlfile.parse(typed) == {"motion": {"at": ["1，＃", "“Ｘ”"], "rate": -6}}


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("stroke = 140 mm", 'need quotes: stroke = "140 mm"'),
        ("orientation = horizontal # flat", 'need quotes: orientation = "horizontal"'),
        ("at = [0 mm, 20 mm]", 'at = ["0 mm", "20 mm"]'),
        ("stroke = “140 mm”", 'straight quotes: stroke = "140 mm"'),
        ('stroke = "140 mm”', "Curly"),
        ('stroke = "140" mm', "quotes or commas"),
        ('stroke = "140 mm', "closing quote"),
        ("load_factor = 1,2", "decimal point"),
        ("load_factor = .5", "Write load_factor = 0.5"),
        ("impact = True", "Write impact = true"),
        ("format = 2", "given twice"),
        ('at = ["0 mm", "1 mm"', "brackets"),
        ("[motion", "brackets"),
        (r'title = "C:\Users"', "backslash"),
        ("stroke =", "no value"),
        ("stroke: 140", "not valid TOML"),
        ("a = " + "[" * 100_000, "nesting"),
        ("a = " + "{a = " * 50_000, "nesting"),
        ("a." * 100_000 + "a = 1", "nesting"),
        ("[" + '"a".' * 100_000 + "a]", "nesting"),
        ("a = " + "9" * 100_000, "too many digits"),
        ("a = 0x" + "f" * 100_000, "too many digits"),
    ],
    ids=lambda text: text[:24],
)
def test_toml_errors_name_the_line_and_the_cause(line, cause):
    with pytest.raises(InputError) as caught:
        tomlfile.parse(f'format = 1\n{line}\nlast = "x"\n')
    assert str(caught.value).startswith("line 2: ") and cause in str(caught.value)


@pytest.mark.slow
def test_toml_agrees_with_tomllib_on_any_ascii():
    sound = "a = \"x # [y\"\n[b] # it's\nc = [1.5, 'z\\', \"\"\"q\n\"r\"\"\"]\n[[d]]\ne.f = {g = '''#'''}\n"
    chance, read = random.Random(4), 0
    for _ in range(10_000):
        text = list(sound)
        for _ in range(chance.randint(1, 3)):
            text[chance.randrange(len(text))] = chance.choice(["", '"""', *"\"'#[]{}=,.\\\n 1a"])
        text = "".join(text)
        try:
            expected = tomllib.loads(text)
        except tomllib.TOMLDecodeError:
            with pytest.raises(InputError, match=r"^line \d"):
                tomlfile.parse(text)
        else:
            read += 1
            assert tomlfile.parse(text) == expected
    assert read > 500
