"""The small changes that can be made to one expression, or to one number."""

import ast

from checker.engine.compiler import parse_expression

STEP = 0.02
"""The share by which a threshold moves. A whole number without a unit moves by one."""

_FLIPS = {
    ast.Lt: (ast.LtE, ast.Gt),
    ast.LtE: (ast.Lt, ast.GtE),
    ast.Gt: (ast.GtE, ast.Lt),
    ast.GtE: (ast.Gt, ast.LtE),
    ast.Eq: (ast.NotEq,),
    ast.NotEq: (ast.Eq,),
    ast.In: (ast.NotIn,),
    ast.NotIn: (ast.In,),
}


def moved(number, has_unit=False):
    """The number a little higher and a little lower."""
    step = 1 if number == int(number) and not has_unit else abs(number) * STEP or STEP
    return {"up": round(number + step, 12), "down": round(number - step, 12)}


def variants(text):
    """Each changed expression, after a description of the change."""
    for change, tree in _anywhere(parse_expression(text)):
        yield change, ast.unparse(tree)


def _anywhere(node):
    yield from _here(node)
    for name, value in ast.iter_fields(node):
        if isinstance(value, ast.AST):
            for change, child in _anywhere(value):
                yield change, _with(node, name, child)
        elif isinstance(value, list):
            for index, entry in enumerate(value):
                for change, child in _anywhere(entry):
                    yield change, _with(node, name, [*value[:index], child, *value[index + 1 :]])


def _here(node):
    match node:
        case ast.Constant(value=value) if type(value) in (int, float):
            for way, number in moved(value).items():
                yield f"move {value} {way}", ast.Constant(number)
        case ast.Compare(ops=ops):
            for index, op in enumerate(ops):
                for flip in _FLIPS[type(op)]:
                    flipped = _with(node, "ops", [*ops[:index], flip(), *ops[index + 1 :]])
                    yield f"{_shown(node)} becomes {_shown(flipped)}", flipped
        case ast.UnaryOp(op=ast.Not()):
            yield f"{_shown(node)} becomes {_shown(node.operand)}", node.operand
        case ast.IfExp():
            yield f"take {_shown(node.test)} as always true", node.body
            yield f"take {_shown(node.test)} as always false", node.orelse
        case ast.BoolOp():
            yield from _each_dropped(node, "values")
        case ast.comprehension():
            yield from _each_dropped(node, "ifs")
        case ast.List() | ast.Tuple():
            yield from _each_dropped(node, "elts")


def _each_dropped(node, name):
    entries = getattr(node, name)
    for entry in entries:
        rest = [other for other in entries if other is not entry]
        alone = isinstance(node, ast.BoolOp) and len(rest) == 1
        yield f"drop {_shown(entry)}", rest[0] if alone else _with(node, name, rest)


def _with(node, name, value):
    return type(node)(**dict(ast.iter_fields(node)) | {name: value})


def _shown(node):
    return f"`{ast.unparse(node)}`"
