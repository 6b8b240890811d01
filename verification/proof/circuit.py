"""Turns loop-free C on unsigned words into SMT-LIB, from Clang's typed syntax tree.

Anything else is refused. Shifts and table look-ups that C leaves undefined become obligations.
"""

from typing import Any

Node = dict[str, Any]

WORD = "(_ BitVec 32)"
_TYPES = {"unsigned int", "unsigned char", "_Bool", "bool", "int"}
_ARITHMETIC = {
    "&": "bvand",
    "|": "bvor",
    "^": "bvxor",
    "+": "bvadd",
    "-": "bvsub",
    "*": "bvmul",
    "<<": "bvshl",
    ">>": "bvlshr",
}
_RELATIONS = {"==": "=", "!=": "distinct", "<": "bvult", "<=": "bvule", ">": "bvugt", ">=": "bvuge"}


def _word(value: int) -> str:
    return f"(_ bv{value} 32)"


def _type(node: Node) -> str:
    name: str = node["type"].get("desugaredQualType", node["type"]["qualType"])
    return name.removeprefix("const ")


def _refuse(node: Node) -> ValueError:
    return ValueError(f"{node['kind']} {node.get('opcode', '')} is not supported in a word helper")


def _referent(node: Node) -> str:
    return (
        str(node["referencedDecl"]["name"])
        if "referencedDecl" in node
        else _referent(*node["inner"])
    )


def parameters(function: Node) -> list[str]:
    found = [node for node in function["inner"] if node["kind"] == "ParmVarDecl"]
    if any(_type(node) != "unsigned int" for node in found):
        raise ValueError(f"{function['name']} takes something that is not a word")
    return [node["name"] for node in found]


class Circuit:
    def __init__(self, functions: dict[str, Node]) -> None:
        self.functions = functions
        self.definitions: list[str] = []
        self.obligations: list[str] = []

    def wire(self, term: str, sort: str = WORD) -> str:
        name = f"wire.{len(self.definitions)}"
        self.definitions.append(f"(define-fun {name} () {sort} {term})")
        return name

    def call(self, name: str, arguments: list[str], reached: str = "true") -> str:
        function = self.functions[name]
        frame = _Frame(self, dict(zip(parameters(function), arguments, strict=True)))
        (body,) = (node for node in function["inner"] if node["kind"] == "CompoundStmt")
        self.obligations.append(f"(not {frame.run(body, reached)})")  # It always returns a value.
        return frame.result


class _Frame:
    def __init__(self, circuit: Circuit, variables: dict[str, str]) -> None:
        self.circuit = circuit
        self.variables = variables
        self.tables: dict[str, list[str]] = {}
        self.result = _word(0)

    def holds(self, node: Node, reached: str) -> str:
        return self.circuit.wire(f"(distinct {self.value(node, reached)} {_word(0)})", "Bool")

    def run(self, node: Node, reached: str) -> str:
        """Takes the condition under which a statement is reached, and gives that for the next."""
        inner = node.get("inner", [])
        match node["kind"]:
            case "CompoundStmt" | "DeclStmt":
                for statement in inner:
                    reached = self.run(statement, reached)
            case "VarDecl" if node["name"] in self.variables or not inner:
                raise _refuse(node)
            case "VarDecl" if node["type"]["qualType"].startswith("const uint8_t["):
                self.tables[node["name"]] = [self.value(n, reached) for n in inner[0]["inner"]]
            case "VarDecl" if "storageClass" not in node:
                self.variables[node["name"]] = self.value(inner[0], reached)
            case "IfStmt":
                condition = self.holds(inner[0], reached)
                then = self.run(inner[1], f"(and {reached} {condition})")
                otherwise = f"(and {reached} (not {condition}))"
                if len(inner) > 2:
                    otherwise = self.run(inner[2], otherwise)
                reached = self.circuit.wire(f"(or {then} {otherwise})", "Bool")
            case "ReturnStmt":
                value = self.value(inner[0], reached)
                self.result = self.circuit.wire(f"(ite {reached} {value} {self.result})")
                reached = "false"
            case "BinaryOperator" | "CompoundAssignOperator" if inner[0]["kind"] == "DeclRefExpr":
                name = _referent(inner[0])
                operator = node["opcode"].removesuffix("=")
                value = (
                    self.binary(node, operator, reached)
                    if operator
                    else self.value(inner[1], reached)
                )
                self.variables[name] = self.circuit.wire(
                    f"(ite {reached} {value} {self.variables[name]})"
                )
            case _:
                raise _refuse(node)
        return reached

    def binary(self, node: Node, operator: str, reached: str) -> str:
        if _type(node["inner"][0]) != "unsigned int":
            raise _refuse(node)
        left, right = (self.value(operand, reached) for operand in node["inner"])
        if operator in _RELATIONS:
            return f"(ite ({_RELATIONS[operator]} {left} {right}) {_word(1)} {_word(0)})"
        if operator not in _ARITHMETIC:
            raise _refuse(node)
        if operator in ("<<", ">>"):
            self.circuit.obligations.append(f"(=> {reached} (bvult {right} {_word(32)}))")
        return self.circuit.wire(f"({_ARITHMETIC[operator]} {left} {right})")

    def look_up(self, table: list[str], index: str, reached: str) -> str:
        self.circuit.obligations.append(f"(=> {reached} (bvult {index} {_word(len(table))}))")
        term = _word(0)
        for position, entry in enumerate(table):
            term = f"(ite (= {index} {_word(position)}) {entry} {term})"
        return self.circuit.wire(term)

    def value(self, node: Node, reached: str) -> str:
        inner = node.get("inner", [])
        if _type(node) not in _TYPES:
            raise _refuse(node)
        match node["kind"], node.get("castKind") or node.get("opcode"):
            case "IntegerLiteral", _:
                return _word(int(node["value"]))
            case "DeclRefExpr", _:
                return self.variables[_referent(node)]
            case ("ParenExpr", _) | (_, "LValueToRValue" | "NoOp"):
                return self.value(inner[0], reached)
            case _, "IntegralCast":
                value = self.value(inner[0], reached)
                return f"(bvand {value} {_word(255)})" if _type(node) == "unsigned char" else value
            case "UnaryOperator", "~":
                return f"(bvnot {self.value(inner[0], reached)})"
            case "BinaryOperator", str(operator):
                return self.binary(node, operator, reached)
            case "ConditionalOperator", _:
                condition = self.holds(inner[0], reached)
                then = self.value(inner[1], f"(and {reached} {condition})")
                otherwise = self.value(inner[2], f"(and {reached} (not {condition}))")
                return f"(ite {condition} {then} {otherwise})"
            case "ArraySubscriptExpr", _:
                index = self.value(inner[1], reached)
                return self.look_up(self.tables[_referent(inner[0])], index, reached)
            case "CallExpr", _:
                arguments = [self.value(argument, reached) for argument in inner[1:]]
                return self.circuit.call(_referent(inner[0]), arguments, reached)
        raise _refuse(node)
