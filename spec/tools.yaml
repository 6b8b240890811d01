format: 1
title: Tools and the kit
items:
  - id: tools/format
    kind: requirement
    text: >-
      The loader shall give the same items for a file however it was saved, and refuse a faulty one
      with its name, the line and the cause.
    rationale: Tests are generated from the items, so a misread item would verify the wrong thing.
    code: [spec/tools/yamlfile.py, spec/tools/loader.py, spec/tools/rules.py, spec/tools/tables.py]
    evidence: {tooltest: "test_format::*"}

  - id: tools/links
    kind: requirement
    text: >-
      The tools shall report every public call, source section, test or code reference that lacks
      its counterpart in the specification, and every interface that disagrees with its header.
    rationale: A trace with unnoticed gaps claims more than was shown.
    code: [spec/tools/structure.py, spec/tools/headers.py, spec/tools/suites.py]
    evidence: {tooltest: "test_structure::*"}

  - id: tools/verdicts
    kind: requirement
    text: >-
      The report and its exports shall show a requirement, with its text intact, as verified only
      if all its evidence passed on the current sources.
    rationale: An assessor relies on the verdicts without repeating each run.
    code: [spec/tools/trace.py, spec/tools/exports.py, spec/tools/reqif.py]
    evidence: {tooltest: "test_trace::*"}

  - id: tools/commands
    kind: requirement
    text: >-
      A wrong status, a missing test, a crash or a hang shall fail `./waf validate` or
      `./waf trace`, with a message that names the requirement.
    rationale: A check is evidence only if it has been seen to fail.
    code: [spec/tools/commands.py, spec/tools/validate.py, spec/tools/transcript.py,
      validation/support/harness]
    evidence: {tooltest: "test_commands::*"}
