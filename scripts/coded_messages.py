"""Print every coded message under the current folder as a call of `pgettext`, for xgettext to find."""

import ast
import json
import re
from pathlib import Path

for path in sorted(Path().rglob("*.py")):
    for call in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(call, ast.Call) and re.search(r"(Error|Message|BadRow|Clash|\.error)$", ast.unparse(call.func)):
            place = 2 if ast.unparse(call.func) == "LineError" else 0
            match call.args[place:]:
                case [ast.Constant(str(code)), ast.Constant(str(english)), *values] if re.fullmatch("[a-z_]+", code):
                    if len(set(re.findall(r"%\((\w+)\)", english))) != len(values):
                        raise SystemExit(f"{path}, line {call.lineno}: {code} needs one value for each placeholder")
                    print(f"pgettext({json.dumps(code)}, {json.dumps(english, ensure_ascii=False)})")
