berry_stage(ast USES common)
