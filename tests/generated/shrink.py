"""Makes a failing program smaller, for as long as it still fails."""

import re

INNERMOST_GROUP = re.compile(r"(?<![\w)\]])\([^()]*\)")
CONTINUES_BLOCK = ("elif", "else", "except", "end")
# Without these lines a program would fail for another reason: it would not end, or show map order.
SAFEGUARD = re.compile(r"fuel -= 1|isinstance\(v, map\)")


def indent_of(line):
    return len(line) - len(line.lstrip())


def end_of_statement(lines, start):
    indent, end = indent_of(lines[start]), start + 1
    while end < len(lines) and (
            indent_of(lines[end]) > indent or
            indent_of(lines[end]) == indent and lines[end].lstrip().startswith(CONTINUES_BLOCK)):
        end += 1
    return end


def without_statement(lines, start):
    if lines[start].lstrip().startswith(CONTINUES_BLOCK) or SAFEGUARD.search(lines[start]):
        return
    end = end_of_statement(lines, start)
    yield lines[:start] + lines[end:]
    body = [line[2:] for line in lines[start:end] if indent_of(line) > indent_of(lines[start])]
    if body and not lines[start].lstrip().startswith(("def", "class")):
        yield lines[:start] + body + lines[end:]


def without_operand(lines, at):
    for group in INNERMOST_GROUP.finditer(lines[at]):
        simpler = lines[at][:group.start()] + "1" + lines[at][group.end():]
        yield lines[:at] + [simpler] + lines[at + 1:]


def sweep(lines, candidates, still_fails):
    """Outer statements go first, starting with the last: it may be all that uses the rest."""
    for indent in sorted(set(map(indent_of, lines))):
        for at in reversed(range(len(lines))):
            if at < len(lines) and indent_of(lines[at]) == indent:
                lines = next(filter(still_fails, candidates(lines, at)), lines)
    return lines


def shrink(program, still_fails):
    def lines_fail(lines):
        return still_fails("\n".join(lines) + "\n")

    lines, before = program.splitlines(), None
    while lines != before:
        before = lines
        lines = sweep(lines, without_statement, lines_fail)
        if lines == before:
            lines = sweep(lines, without_operand, lines_fail)
    return "\n".join(lines) + "\n"
