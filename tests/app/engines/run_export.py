"""Runs an exported model on a table, as production would: run_export.py ENGINE EXPORT TABLE.json OUT.csv

The table has "names", "types" and "rows", and its first column numbers the rows. PostgreSQL is found through the
usual PG variables. The engines spark and pmml4s need the packages pyspark and pypmml, and Java.
"""
import csv
import datetime
import importlib.util
import json
import pathlib
import sqlite3
import subprocess
import sys

import pmml_engine

OUTPUTS = ["score", "pd", "grade", "grade_pd", "reason_1", "reason_2", "reason_3"]


def records(table):
    return [dict(zip(table["names"], row)) for row in table["rows"]]


def in_python(export, table):
    spec = importlib.util.spec_from_file_location("scorecard", export)
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return [module.score(record) for record in records(table)]


def scored_by_pmml(score, table):
    return [{name.removeprefix("model_"): value for name, value in score(record).items()} for record in records(table)]


def in_pmml(export, table):
    return scored_by_pmml(pmml_engine.Engine(export).score, table)


def in_pmml4s(export, table):
    import pypmml
    model = pypmml.Model.fromFile(str(export))
    results = scored_by_pmml(lambda record: json.loads(model.predict(json.dumps([record])))[0], table)
    for result in results:
        # Where there are fewer than three reasons, this engine repeats the last.
        for rank in (3, 2):
            if result[f"reason_{rank}"] == result[f"reason_{rank - 1}"]:
                result[f"reason_{rank}"] = None
    return results


def c_literal(value, kind):
    if value is None:
        return "NULL" if kind == "category" else "NAN"
    if kind == "date":
        day = datetime.date.fromisoformat(value)
        return f"scorecard_days({day.year}, {day.month}, {day.day})"
    return '"' + "".join(f"\\{byte:03o}" for byte in value.encode()) + '"' if kind == "category" else float(value).hex()


def in_c(export, table):
    """The table's other columns must be the model's inputs, in order."""
    rows = ",\n".join("{" + ", ".join(map(c_literal, row[1:], table["types"][1:])) + "}" for row in table["rows"])
    header = export.read_text()
    words = [name for name in ("decision", "combined_decision") if f"*{name};" in header]
    numbers = ["combined_pd"] if "combined_decision" in words else []
    more = "".join([f"put(result.{name});" for name in words] + [f'printf(" %a", result.{name});' for name in numbers])
    source = export.with_name("main.c")
    source.write_text(f'''#include "{export.name}"
#include <stdio.h>
static void put(const char *text) {{
    printf(" x");
    for (; text != NULL && *text != 0; ++text) printf("%02x", (unsigned char)*text);
}}
int main(void) {{
    const scorecard_record records[] = {{{rows}}};
    for (size_t i = 0; i < sizeof records / sizeof *records; ++i) {{
        const scorecard_result result = scorecard_score(&records[i]);
        printf("%a %a %a", result.score, result.pd, result.grade_pd);
        put(result.grade);
        for (int r = 0; r < 3; ++r) put(result.reasons[r]);
        {more}
        puts("");
    }}
    return 0;
}}
''')
    strict = ["-pedantic", "-Wall", "-Wextra", "-Wconversion", "-Werror", "-ffp-contract=off"]
    program = export.with_name("main")
    subprocess.run(["gcc", "-std=c99", *strict, source, "-o", program, "-lm"], check=True)
    subprocess.run(["g++", "-xc++", "-fsyntax-only", *strict, export], check=True)
    results = []
    for line in subprocess.run([program], check=True, capture_output=True, text=True).stdout.splitlines():
        score, pd, grade_pd, grade, *rest = (
            bytes.fromhex(word[1:]).decode() if word[0] == "x" else float.fromhex(word) for word in line.split())
        results.append(dict(zip(OUTPUTS + words + numbers, [score, pd, grade, grade_pd, *rest])))
    return results


def creation(table, types):
    columns = ('"' + name.replace('"', '""') + '" ' + types[kind] for name, kind in zip(table["names"], table["types"]))
    return f"CREATE TABLE loans ({', '.join(columns)})"


def in_order(results, table):
    assert len({len(result) for result in results}) == 1
    number = table["names"][0]
    return sorted(results, key=lambda result: result.get(number, 0))


def in_sqlite(export, table):
    database = sqlite3.connect(":memory:")
    database.execute(creation(table, {"number": "NUMERIC", "category": "TEXT", "date": "TEXT"}))
    database.executemany(f"INSERT INTO loans VALUES ({', '.join('?' * len(table['names']))})", table["rows"])
    cursor = database.execute(export.read_bytes().decode())
    names = [column[0] for column in cursor.description]
    assert len(set(names)) == len(names), names
    return in_order([dict(zip(names, row)) for row in cursor], table)


def in_postgresql(export, table):
    def literal(value):
        return "NULL" if value is None else "'" + str(value).replace("'", "''") + "'"

    rows = ",\n".join("(" + ", ".join(map(literal, row)) + ")" for row in table["rows"])
    query = export.read_bytes().decode().rstrip().removesuffix(";")
    script = (f"BEGIN; {creation(table, {'number': 'float8', 'category': 'text', 'date': 'date'})};\n"
              f"INSERT INTO loans VALUES {rows}; CREATE TABLE results AS\n{query};\n"
              "SELECT row_to_json(r) FROM results r; ROLLBACK;")
    output = subprocess.run(["psql", "-XqAt", "-v", "ON_ERROR_STOP=1"], input=script.encode(), check=True,
                            stdout=subprocess.PIPE).stdout
    return in_order([json.loads(line) for line in output.splitlines()], table)


def in_spark(export, table):
    from pyspark.sql import SparkSession, types
    spark = SparkSession.builder.master("local[1]").config(map={
        "spark.driver.host": "127.0.0.1", "spark.ui.enabled": "false", "spark.sql.shuffle.partitions": "1",
        "spark.sql.warehouse.dir": str(export.parent)}).getOrCreate()
    kinds = {"number": (types.DoubleType(), float), "category": (types.StringType(), str),
             "date": (types.DateType(), datetime.date.fromisoformat)}
    stored, converters = zip(*(kinds[kind] for kind in table["types"]))
    rows = [[None if value is None else convert(value) for convert, value in zip(converters, row)]
            for row in table["rows"]]
    schema = types.StructType(list(map(types.StructField, table["names"], stored)))
    spark.createDataFrame(rows, schema).createTempView("loans")
    return in_order([row.asDict() for row in spark.sql(export.read_bytes().decode()).collect()], table)


def main(engine, export, table, out):
    run = {"python": in_python, "pmml": in_pmml, "pmml4s": in_pmml4s, "c": in_c, "sqlite": in_sqlite,
           "postgresql": in_postgresql, "spark": in_spark}[engine]
    results = run(pathlib.Path(export), json.loads(pathlib.Path(table).read_bytes()))
    with open(out, "w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(results[0]))
        writer.writeheader()
        writer.writerows(results)


main(*sys.argv[1:])
