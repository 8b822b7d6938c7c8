"""Evaluates a PMML 4.4 Scorecard as the specification describes it. It knows nothing of Scorewright."""
import datetime
import math
import operator
import re
from xml.etree import ElementTree

SPACE = "{http://www.dmg.org/PMML-4_4}"
STRICT = {
    "+": lambda a, b: a + b, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "pow": math.pow,
    "abs": abs, "floor": lambda a: float(math.floor(a)), "ln": math.log, "exp": math.exp, "sqrt": math.sqrt,
    "equal": operator.eq, "notEqual": operator.ne, "lessThan": operator.lt, "lessOrEqual": operator.le,
    "greaterThan": operator.gt, "greaterOrEqual": operator.ge, "not": operator.not_,
    "and": lambda *all_of: all(all_of), "or": lambda *any_of: any(any_of),
    "isIn": lambda a, *members: a in members, "trimBlanks": lambda a: a.strip(" \t\r\n"),
    "dateDaysSinceYear": lambda day, year: float((day - datetime.date(int(year), 1, 1)).days),
}


def kind(element):
    assert element.tag.startswith(SPACE), element.tag
    return element.tag[len(SPACE):]


def below(element, path):
    return element.findall("/".join(SPACE + step for step in path.split("/")))


class Engine:
    def __init__(self, path):
        root = ElementTree.parse(path).getroot()
        assert root.get("version") == "4.4"
        self.types = {field.get("name"): field.get("dataType") for field in below(root, "DataDictionary/DataField")}
        assert not below(root, "DataDictionary/DataField/Value"), "unseen categories would be rejected"
        self.functions = {f.get("name"): f for f in below(root, "TransformationDictionary/DefineFunction")}
        (self.model,) = below(root, "Scorecard")
        assert self.model.get("useReasonCodes") == "true"
        assert self.model.get("reasonCodeAlgorithm") == "pointsBelow"

    def value(self, element, fields):
        if kind(element) == "FieldRef":
            return fields[element.get("field")]
        if kind(element) == "Constant":
            return (element.text or "") if element.get("dataType") == "string" else float(element.text)
        assert kind(element) == "Apply"
        name = element.get("function")
        if name == "if":
            condition = self.value(element[0], fields)
            assert condition is None or isinstance(condition, bool)
            branch = [] if condition is None else element[1:2] if condition else element[2:3]
            return self.value(branch[0], fields) if branch else None
        arguments = [self.value(child, fields) for child in element]
        if name in self.functions:
            *parameters, body = self.functions[name]
            return self.value(body, dict(zip((p.get("name") for p in parameters), arguments, strict=True)))
        if name in ("isMissing", "isNotMissing"):
            return (arguments[0] is None) == (name == "isMissing")
        return None if None in arguments else STRICT[name](*arguments)

    @staticmethod
    def holds(predicate, fields):
        if kind(predicate) == "True":
            return True
        value = fields[predicate.get("field")]
        if predicate.get("operator") == "isMissing" or value is None:
            return predicate.get("operator") == "isMissing" and value is None
        if kind(predicate) == "SimpleSetPredicate":
            assert predicate.get("booleanOperator") == "isIn"
            members = re.findall(r'"([^"]*)"', predicate[0].text)
            assert len(members) == int(predicate[0].get("n"))
            return value in members
        return STRICT[predicate.get("operator")](value, type(value)(predicate.get("value")))

    def points(self, characteristic, fields):
        attribute = next(attribute for attribute in characteristic if self.holds(attribute[0], fields))
        complex_score = below(attribute, "ComplexPartialScore")
        return self.value(complex_score[0][0], fields) if complex_score else float(attribute.get("partialScore"))

    def score(self, record):
        fields = {}
        for field in below(self.model, "MiningSchema/MiningField"):
            name = field.get("name")
            if field.get("usageType") != "target":
                convert = {"double": float, "string": str, "date": datetime.date.fromisoformat}[self.types[name]]
                fields[name] = None if record[name] is None else convert(record[name])
        for derived in below(self.model, "LocalTransformations/DerivedField"):
            assert derived.get("name") not in fields
            fields[derived.get("name")] = self.value(derived[0], fields)
        total = float(self.model.get("initialScore"))
        shortfalls = []
        for characteristic in below(self.model, "Characteristics/Characteristic"):
            points = self.points(characteristic, fields)
            total += points
            shortfalls.append((float(characteristic.get("baselineScore")) - points, characteristic.get("reasonCode")))
        reasons = [code for gap, code in sorted(shortfalls, key=lambda entry: -entry[0]) if gap >= 0]
        outputs = {}
        for output in below(self.model, "Output/OutputField"):
            name, feature = output.get("name"), output.get("feature")
            assert name not in fields
            if feature == "reasonCode":
                fields[name] = dict(enumerate(reasons, 1)).get(int(output.get("rank")))
            else:
                fields[name] = total if feature == "predictedValue" else self.value(output[0], fields)
            if output.get("isFinalResult") != "false":
                outputs[name] = fields[name]
        return outputs
