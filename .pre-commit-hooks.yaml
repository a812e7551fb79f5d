# A change in one file can break another, so the hook checks the whole project.
- id: berry-check
  name: berry-check
  description: Finds faults in Berry programs. Needs berry-check on the PATH.
  entry: berry-check .
  language: system
  files: (\.be|berry-check\.ini)$
  pass_filenames: false
