berry_stage(common)
