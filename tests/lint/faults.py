"""Ways to plant a fault in a Berry file, one for each kind that is seen in published code.

They work on the text and know nothing of the linter, so some land where no checker could be sure,
such as on an object of unknown class. Each takes a Site and yields edits: (start, end, new text).
"""
import re
from dataclasses import dataclass

NOT_CODE = re.compile(r"""#-.*?-#|#[^\n]*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'""", re.S)
ARGUMENTS = r"\((?:[^()\n]|\([^()\n]*\))*\)"
STANDARD_MODULES = "string|json|math|introspect"


def mask(text):
    """The text with its comments blanked and its strings filled, so that patterns meet only code."""
    def hide(match):
        if match[0][0] == "#":
            return re.sub(r"[^\n]", " ", match[0])
        return match[0][0] + "~" * (len(match[0]) - 2) + match[0][-1]
    return NOT_CODE.sub(hide, text)


@dataclass
class Site:
    text: str
    code: str  # the masked text
    other_code: str  # that of the project's other files
    is_tasmota: bool
    random: object

    def find(self, pattern):
        return re.finditer(pattern, self.code, re.M)

    def misspell(self, match, group=1):
        name, at = match[group], self.random.randrange(1, len(match[group]) - 1)
        choices = {name[:at] + name[at + 1:], name[:at] + name[at] + name[at:], name + "s",
                   name[:at] + name[at + 1] + name[at] + name[at + 2:], name[0].swapcase() + name[1:]}
        return (*match.span(group), self.random.choice(sorted(choices - {name})))


def self_read(site):
    return [site.misspell(m) for m in site.find(r"\bself\.(\w{3,})\b(?!\s*=[^=])")]


def self_write(site):
    return [site.misspell(m) for m in site.find(r"\bself\.(\w{3,})\s*=[^=]")]


def type_name(site):
    return [(*m.span(1), site.random.choice(["list", "map", "bytes", "integer", "strnig"]))
            for m in site.find(r"\btype" + ARGUMENTS + r"""\s*[!=]=\s*["'](~+)""")]


def space_before_bracket(site):
    return [(m.start(1), m.start(1), " ") for m in site.find(r"^\s*[\w.]+(" + ARGUMENTS + r")\s*$")
            if not re.match(r"\s*(if|elif|while|return)\b", m[0])]


def standard_member(site):
    return [site.misspell(m) for m in site.find(rf"(?<![\w.])(?:{STANDARD_MODULES})\.(\w{{3,}})")]


def host_member(site):
    return [site.misspell(m) for m in site.find(r"(?<![\w.])(?:tasmota|webserver)\.(\w{3,})")
            if site.is_tasmota]


def misspelt_name(site):
    names = {m[1] for m in site.find(r"\bvar\s+(\w{3,})\s*=")}
    return [site.misspell(m) for m in site.find(r"[(,=+]\s*([A-Za-z_]\w{2,})\s*[),+]")
            if m[1] in names and "def" not in site.code[site.code.rfind("\n", 0, m.start()):m.start()]]


def use_above_definition(site):
    return [(m.start(), m.start(), f"def planted() return {m[1]}() end\n")
            for m in site.find(r"^def (\w+)")
            if not re.search(rf"\b{m[1]}\b", site.code[:m.start()] + site.other_code)
            and not re.search(r"^class\b", site.code[:m.start()], re.M)]


def missing_import(site):
    """Not where another import of the module could stand in, for that is no fault."""
    return [(*m.span(), "") for m in site.find(rf"^[ \t]*import ({STANDARD_MODULES}|mqtt)[ \t\r]*$")
            if len(re.findall(rf"import .*\b{m[1]}\b", site.code)) == 1
            and re.search(rf"(?<![\w.]){m[1]}\.", site.code)
            and not (site.is_tasmota and re.search(rf"^import .*\b{m[1]}\b", site.other_code, re.M))]


def foreign_syntax(site):
    words = {" && ": " and ", " || ": " or "}
    return ([(*m.span(), words[m[0]]) for m in site.find(r" && | \|\| ")] +
            [(*m.span(1), site.random.choice(["const", "int", "let"]))
             for m in site.find(r"^\s*(var) \w+\s*=")])


def no_effect(site):
    return ([(*m.span(1), "") for m in site.find(r"^\s*\w+\.[\w.]+(\(\))\s*$")] +
            [(*m.span(1), "==") for m in site.find(r"^\s*self\.\w+ (=) \w+\s*$")])


def extra_argument(site):
    """In a call of a function or method whose name the project defines once."""
    definitions = {}
    for name, parameters in re.findall(r"\bdef (\w+)\s*\(([^)]*)\)", site.code + site.other_code):
        definitions.setdefault(name, []).append(parameters)
    for m in site.find(r"(?<![\w.])(?<!def )(?:self\.)?(\w+)\(([^()\[\]{}\n]*)\)"):
        known = definitions.get(m[1], [])
        if len(known) == 1 and "*" not in known[0]:
            given = m[2].split(",") if m[2].strip() else []
            missing = len(re.findall(r"\w+", known[0])) + 1 - len(given)
            if missing > 0:
                yield m.end(2), m.end(2), ", " * bool(given) + ", ".join("0" * missing)


def lost_directive(site):
    for m in site.find(r"""\bformat\(\s*["'](~+)["']\s*,"""):
        directive = re.search(r"(?<!%)%[\d.]*[a-zA-Z]", site.text[m.start(1):m.end(1)])
        if directive:
            yield m.start(1) + directive.start(), m.start(1) + directive.start() + 1, ""


def strict_redefinition(site):
    for m in site.find(r"^([ \t]+)var (\w+)\s*=[^\n,(\[{]*\w[ \t\r]*\n"):
        if site.is_tasmota:
            yield m.end(), m.end(), site.random.choice([
                f"{m[1]}var str = {m[2]} print(str)\n",
                f"{m[1]}if {m[2]} var {m[2]} = 1 print({m[2]}) end\n"])


def called_callback(site):
    pattern = r"\btasmota\.(?:set_timer|add_rule|add_cron)\([^,()\n]*,\s*(/\s*->\s*)[\w.]+\("
    return [(*m.span(1), "") for m in site.find(pattern) if site.is_tasmota]


def code_after_return(site):
    return [(m.end(), m.end(), f"{m[1]}print('done')\n")
            for m in site.find(r"^([ \t]+)return [\w.]+[ \t\r]*\n(?=\s*(?:end|elif|else)\b)")
            if not m[0].rstrip().endswith("end")]


def duplicate(site):
    return ([(m.start(1), m.start(1), site.text[m.start(1):m.end(1)] + ": 0, ")
             for m in site.find(r"""[{,]\s*(["']~+["'])\s*:""")] +
            [(m.start(), m.start(), f"def {m[1]}() return 0 end\n") for m in site.find(r"^def (\w+)")])


KINDS = {
    "Misspelt `self.x`, read or called": self_read,
    "Misspelt `self.x`, assigned": self_write,
    "`type()` against a name that it never returns": type_name,
    "Space before the `(` of a call": space_before_bracket,
    "Misspelt member of a standard module": standard_member,
    "Misspelt member of `tasmota` or `webserver`": host_member,
    "Misspelt variable": misspelt_name,
    "Use above the definition": use_above_definition,
    "Missing import": missing_import,
    "Another language's syntax": foreign_syntax,
    "Statement without effect": no_effect,
    "One argument too many": extra_argument,
    "Format directive lost": lost_directive,
    "Redefinition that strict mode refuses": strict_redefinition,
    "Callback called instead of passed": called_callback,
    "Code after `return`": code_after_return,
    "Key or function defined twice": duplicate,
}
