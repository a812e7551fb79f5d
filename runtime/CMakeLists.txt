berry_stage(runtime USES common)
