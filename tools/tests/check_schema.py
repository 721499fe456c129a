"""check_schema.py SCHEMA FILE...: validates every YAML document in the files."""

import json
import sys

import jsonschema  # type: ignore
import yaml  # type: ignore


def main() -> int:
    with open(sys.argv[1], encoding="utf-8") as file:
        schema = json.load(file)
    jsonschema.Draft7Validator.check_schema(schema)
    validator = jsonschema.Draft7Validator(schema)
    faults = 0
    for path in sys.argv[2:]:
        with open(path, "rb") as source:
            for document in yaml.load_all(source, yaml.CSafeLoader):
                for error in validator.iter_errors(document):
                    print(f"{path}: {'/'.join(map(str, error.path))}: {error.message[:200]}")
                    faults += 1
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
