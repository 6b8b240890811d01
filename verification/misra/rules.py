"""Facts about the rules of MISRA C:2012 with Amendments 1 and 2. Their texts are not ours."""

MANDATORY = frozenset(
    {"9.1", "12.5", "13.6", "17.3", "17.4", "17.6", "19.1", "21.13", "21.17", "21.18", "21.19"}
    | {"21.20", "22.2", "22.4", "22.5", "22.6"}
)
ADVISORY = frozenset(
    {"1.2", "2.3", "2.4", "2.5", "2.6", "2.7", "4.2", "5.9", "8.7", "8.9", "8.11", "8.13", "10.5"}
    | {"11.4", "11.5", "12.1", "12.3", "12.4", "13.3", "13.4", "15.1", "15.4", "15.5", "17.5"}
    | {"17.8", "18.4", "18.5", "19.2", "20.1", "20.5", "20.10", "21.12"}
)

# The rules that Cppcheck itself checks, and the addon leaves to it.
CHECKS_OF_RULE = {
    "2.1": ("duplicateBreak", "unreachableCode"),
    "2.2": ("redundantAssignment", "redundantCondition", "unreadVariable"),
    "2.6": ("unusedLabel",),
    "5.3": ("shadowVariable", "shadowArgument", "shadowFunction"),
    "8.3": ("funcArgNamesDifferent",),
    "8.13": ("constParameter", "constVariable", "constPointer"),
    "9.1": ("uninitvar", "uninitStructMember", "uninitdata", "legacyUninitvar"),
    "13.2": ("unknownEvaluationOrder",),
    "13.6": ("sizeofCalculation",),
    "14.3": ("knownConditionTrueFalse", "compareValueOutOfTypeRangeError"),
    "17.4": ("missingReturn",),
    "17.5": ("argumentSize",),
    "18.1": ("pointerOutOfBounds", "arrayIndexOutOfBounds", "objectIndex"),
    "18.3": ("comparePointers",),
    "18.6": ("danglingLifetime", "returnDanglingLifetime", "autoVariables"),
    "19.1": ("overlappingWriteUnion", "overlappingWriteFunction"),
    "21.13": ("invalidFunctionArg",),
    "21.18": ("bufferAccessOutOfBounds",),
    "22.2": ("autovarInvalidDeallocation",),
}
ADDON_PREFIX = "misra-c2012-"
UNDEFINED_BEHAVIOUR = "1.3"


def category(rule: str) -> str:
    if rule in MANDATORY:
        return "mandatory"
    return "advisory" if rule in ADVISORY else "required"


def rule_of(check: str, severity: str) -> str | None:
    """None for a remark on style that no rule makes."""
    if check.startswith(ADDON_PREFIX):
        return check.removeprefix(ADDON_PREFIX)
    named = (rule for rule, checks in CHECKS_OF_RULE.items() if check in checks)
    return next(named, None if severity == "style" else UNDEFINED_BEHAVIOUR)
