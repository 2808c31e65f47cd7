import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from genprobs.errors import InputError
from genprobs.inputs.files import read_settings, read_text

WESTERN = "Zoë Müller, Seán O’Neill\nJosé Núñez García, 5 kN·m, 20 mm², Ångström, Conceição\n"
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *((WESTERN, encoding) for encoding in [*UNICODE, "cp1252"]),
        ("Zoë Müller\nJosé Núñez García\n", "mac_roman"),
        ("Michał Wałęsa\nPaweł Dąbrowski\n", "cp1250"),
        ("1,Иван Петров\n2,Анна Смирнова\n3,Сергей Кузнецов\n4,Ольга Попова\n", "cp1251"),
        ("1,Иван Петров\n", "cp1251"),
        ("“A” at 20 °C, Ém\n", "cp1252"),
        ("1,山田 太郎\n", "cp932"),
        ("1,田中\n2,ゆき\n", "cp932"),
        ("1,王伟\n2,李娜\n3,张敏\n4,刘洋\n5,陈静\n6,赵喆明\n", "gb18030"),
        ("1,김민준\n2,이서연\n3,박지훈\n4,최수빈\n", "cp949"),
        ("1,陳志明\n2,林淑芬\n", "cp950"),
    ],
)
def test_encodings(tmp_path, text, encoding):
    (tmp_path / "a").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert read_text(tmp_path / "a", 1000) == text


@pytest.mark.parametrize(("name", "encoding"), [("李明", "gbk"), ("김민준", "cp949")])
def test_too_few_characters_to_tell_the_encoding_are_refused(tmp_path, name, encoding):
    (tmp_path / "a").write_bytes(f"id,name\n1,{name}\n".encode(encoding))
    with pytest.raises(InputError, match=r"could be .* UTF-8"):
        read_text(tmp_path / "a", 1000)


def test_files_that_are_not_text(tmp_path):
    (tmp_path / "big").write_text("x" * 101)
    (tmp_path / "png").write_bytes(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR")
    (tmp_path / "cut").write_bytes("ab".encode("utf-16")[:-1])
    (tmp_path / "mixed").write_bytes("Zoë\nSeán\n".encode() + b"Jos\xe9")
    with pytest.raises(InputError, match="line 3"):
        read_text(tmp_path / "mixed", 100)
    causes = {"no": "not exist", ".": "folder", "big": "limit", "png": "text", "cut": "damaged"}
    for name, cause in causes.items():
        with pytest.raises(InputError, match=cause):
            read_text(tmp_path / name, 100)


@pytest.mark.parametrize("text", ['a = "1 m"\n[b]\nc = [2]', '{"a": "1 m", "b": {"c": [2]}}'])
def test_settings(tmp_path, text):
    (tmp_path / "a").write_text(text, "utf-16")
    assert read_settings(tmp_path / "a", 1000) == {"a": "1 m", "b": {"c": [2]}}


MISTAKES = {
    "smart": ("a = 1\ntitle = “Test”", "(?s)line 2.*curly"),
    "smart json": ('{\n"a": “b”}', "(?s)line 2.*curly"),
    "comma": ("marks = 2,5", "(?s)line 1.*decimal comma"),
    "unquoted": ("length = 4.5 m", "in quotes"),
    "twice": ("a = 1\na = 2\n", "(?s)line 2.*once"),
    "twice json": ('{"a": 1, "a": 2}', "twice"),
    "backslash": (r'logo = "C:\Users"', "backslash"),
    "open": ("a = [1,\n", "line 1"),
    "deep": ("a = " + "[" * 5000, "deep"),
    "deep json": ('{"a":' * 5000, "deep"),
    "deep key": ("a." * 5000 + "a = 1", "deep"),
    "deep but valid": ("a = " + "[" * 50 + "]" * 50, "deep"),
    "digits": ("a = " + "9" * 5000, "digits"),
}


@pytest.mark.parametrize("name", MISTAKES)
def test_mistakes_name_the_place_and_mend(tmp_path, name):
    text, message = MISTAKES[name]
    (tmp_path / "a").write_text(text, "utf-8")
    with pytest.raises(InputError, match=message):
        read_settings(tmp_path / "a", 100_000)


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.binary() | st.text('a1=[]{}",.:\n\\“ ').map(str.encode))
def test_any_file_gives_settings_or_an_input_error(tmp_path_factory, data):
    path = tmp_path_factory.getbasetemp() / "settings"
    path.write_bytes(data)
    try:
        assert isinstance(read_settings(path, 10_000), dict)
    except InputError as error:
        assert str(path) in str(error)
