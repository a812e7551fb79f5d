berry_stage(eval USES runtime analyzer grammar ast common)
